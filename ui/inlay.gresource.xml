<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/inlay/Inlay">
    <!-- The window -->
    <file>menus.ui</file>
    <file>css/window.css</file>
    <file>evolution-panel.ui</file>
    <file>method-dialog.ui</file>
    <file>opaque.css</file>
    <file>summary-bar.ui</file>
    <file>welcome.ui</file>
    <file>window.ui</file>
    <file>icons/scalable/actions/inlay-save-symbolic.svg</file>
    <file>icons/scalable/actions/inlay-workshop-symbolic.svg</file>
    <file>icons/scalable/actions/inlay-kind-bars.svg</file>
    <file>icons/scalable/actions/inlay-kind-fill.svg</file>
    <file>icons/scalable/actions/inlay-kind-points.svg</file>
    <file>icons/scalable/actions/inlay-kind-roll.svg</file>
    <file>icons/scalable/actions/inlay-kind-shapes.svg</file>
    <file>icons/scalable/actions/inlay-kind-sheets.svg</file>
    <file>icons/scalable/actions/inlay-kind-squares.svg</file>

    <!-- The application's icon, and the examples -->
    <file alias="icons/scalable/apps/org.inlay.Inlay.svg">icons/org.inlay.Inlay.svg</file>
    <file>examples/board-squares.inlay</file>
    <file>examples/bookcase-inches.inlay</file>
    <file>examples/cushions-roll.inlay</file>
    <file>examples/kitchen.inlay</file>
    <file>examples/lamps-points.inlay</file>
    <file>examples/market-fill.inlay</file>
    <file>examples/orchard-points.inlay</file>
    <file>examples/shirts-roll.inlay</file>
    <file>examples/stools-flat-pack.inlay</file>
    <file>examples/workbench.inlay</file>

    <!-- The sidebar -->
    <file>css/sidebar.css</file>
    <file>sidebar/ask-bar.ui</file>
    <file>sidebar/list-pane.ui</file>
    <file>sidebar/sidebar.ui</file>

    <!-- The canvas -->
    <file>canvas.ui</file>
    <file>css/canvas.css</file>
    <file>icons/scalable/actions/inlay-tool-select-symbolic.svg</file>
    <file>icons/scalable/actions/inlay-tool-stock-symbolic.svg</file>
    <file>icons/scalable/actions/inlay-tool-piece-symbolic.svg</file>
    <file>icons/scalable/actions/inlay-tool-hole-symbolic.svg</file>
    <file>icons/scalable/actions/inlay-tool-outline-symbolic.svg</file>
    <file>icons/scalable/actions/inlay-figure-rectangle-symbolic.svg</file>
    <file>icons/scalable/actions/inlay-figure-circle-symbolic.svg</file>
    <file>icons/scalable/actions/inlay-tool-defect-symbolic.svg</file>
    <file>icons/scalable/actions/inlay-tool-region-symbolic.svg</file>

    <!-- Import and the stock library -->
    <file>css/import.css</file>
    <file>drawing-dialog.ui</file>
    <file>import-dialog.ui</file>
    <file>library-dialog.ui</file>

    <!-- Output and the saw view -->
    <file>css/saw.css</file>
    <file>label-setup.ui</file>
    <file>page-setup.ui</file>
    <file>saw-window.ui</file>

  </gresource>
</gresources>
