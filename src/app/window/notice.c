#include "app/window/notice.h"

#define SPACING 8 /* in pixels, as in the summary bar's notices */

InlayNotice
inlay_notice_new (const char *icon_name, const char *button_label)
{
  InlayNotice notice = {
    .bar = g_object_new (GTK_TYPE_BOX, "spacing", SPACING, "visible", FALSE, NULL),
    .label = g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "hexpand", TRUE, "ellipsize",
                           PANGO_ELLIPSIZE_END, NULL),
    .button = gtk_button_new_with_label (button_label),
  };

  gtk_widget_add_css_class (notice.bar, "notice");
  gtk_box_append (GTK_BOX (notice.bar),
                  g_object_new (GTK_TYPE_IMAGE, "icon-name", icon_name, "accessible-role",
                                GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL));
  gtk_box_append (GTK_BOX (notice.bar), GTK_WIDGET (notice.label));
  gtk_box_append (GTK_BOX (notice.bar), notice.button);
  return notice;
}

void
inlay_notice_set_text (const InlayNotice *notice, const char *text)
{
  gtk_widget_set_visible (notice->bar, text != NULL);
  if (text == NULL)
    return;
  gtk_label_set_text (notice->label, text);
  gtk_widget_set_tooltip_text (GTK_WIDGET (notice->label), text);
}
