/* The user's choice of paper, and of label sheets. */

#pragma once

#include "app/window/window.h"

void inlay_page_setup_show (InlayWindow *window);
/* Asks for the label sheet, then prints or exports the labels. */
void inlay_label_setup_show (InlayWindow *window);
