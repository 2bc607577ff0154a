<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/inlay/Inlay">
    <!-- The window -->
    <file alias="gtk/menus.ui">menus.ui</file>
    <file>css/window.css</file>

    <!-- The sidebar -->

    <!-- The canvas -->

    <!-- Import and the stock library -->

    <!-- Output and the saw view -->

  </gresource>
</gresources>
