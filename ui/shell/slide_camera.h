#pragma once

#include "ui/teaching/handouts/slide_camera.h"
