<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/inlay/Inlay">
    <!-- The window -->
    <file alias="gtk/menus.ui">menus.ui</file>
    <file>css/window.css</file>
    <file>evolution-panel.ui</file>
    <file>method-dialog.ui</file>
    <file>summary-bar.ui</file>
    <file>welcome.ui</file>
    <file>window.ui</file>
    <file>icons/scalable/actions/inlay-kind-fill.svg</file>
    <file>icons/scalable/actions/inlay-kind-points.svg</file>
    <file>icons/scalable/actions/inlay-kind-roll.svg</file>
    <file>icons/scalable/actions/inlay-kind-sheets.svg</file>
    <file>icons/scalable/actions/inlay-kind-squares.svg</file>

    <!-- The sidebar -->

    <!-- The canvas -->

    <!-- Import and the stock library -->

    <!-- Output and the saw view -->

  </gresource>
</gresources>
