#pragma once

#include "core/model/cancellation.h"
