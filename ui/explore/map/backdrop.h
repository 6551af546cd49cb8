#include "ui/common/backdrop.h"
