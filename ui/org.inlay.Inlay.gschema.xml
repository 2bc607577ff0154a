<?xml version="1.0" encoding="UTF-8"?>
<schemalist>
  <enum id="org.inlay.Inlay.Clock">
    <value nick="generations" value="0"/>
    <value nick="evaluations" value="1"/>
    <value nick="seconds" value="2"/>
  </enum>
  <schema id="org.inlay.Inlay" path="/org/inlay/Inlay/">
    <key name="window-size" type="(ii)">
      <default>(1280, 720)</default>
      <summary>The size of the window</summary>
    </key>
    <key name="window-maximized" type="b">
      <default>false</default>
      <summary>Whether the window is maximized</summary>
    </key>
    <key name="sidebar-width" type="i">
      <default>470</default>
      <summary>The width of the lists beside the canvas</summary>
    </key>
    <key name="color-scheme" type="s">
      <choices>
        <choice value="system"/>
        <choice value="light"/>
        <choice value="dark"/>
      </choices>
      <default>"system"</default>
      <summary>Light, dark, or as the desktop is</summary>
    </key>
    <key name="show-evolution" type="b">
      <default>false</default>
      <summary>Whether the evolution panel is open</summary>
    </key>
    <key name="large-evolution" type="b">
      <default>false</default>
      <summary>Whether the open evolution panel has its large view</summary>
    </key>
    <key name="chart-clock" enum="org.inlay.Inlay.Clock">
      <default>"seconds"</default>
      <summary>What the chart of the evolution runs along</summary>
    </key>
    <key name="auto-optimize" type="b">
      <default>false</default>
      <summary>Whether each edit starts the search by itself</summary>
    </key>
    <key name="usual-sheets" type="s">
      <default>""</default>
      <summary>The unit, saw settings and stock with which a new job of sheets starts, as a job in JSON</summary>
    </key>
    <key name="usual-roll" type="s">
      <default>""</default>
      <summary>The same for a new job on a roll</summary>
    </key>
    <key name="own-stock" type="as">
      <default>[]</default>
      <summary>The stock of earlier jobs, the newest first, each row as a job in JSON</summary>
    </key>
    <key name="paper" type="s">
      <default>""</default>
      <summary>The paper of printed plans: a4, letter, or empty for that of the locale</summary>
    </key>
    <key name="orientation" type="s">
      <default>"landscape"</default>
      <summary>Which way up plans are printed: landscape or portrait</summary>
    </key>
    <key name="label-sheet" type="s">
      <default>""</default>
      <summary>The name of the label sheet last used, or empty for the usual one of the paper</summary>
    </key>
    <key name="recent-files" type="as">
      <default>[]</default>
      <summary>The addresses of the jobs last used, the newest first</summary>
    </key>
    <key name="last-folder" type="s">
      <default>""</default>
      <summary>The address of the folder in which a file was last chosen</summary>
    </key>
  </schema>
</schemalist>
