<?xml version="1.0" encoding="UTF-8"?>
<!-- The looks that controls share, as base styles. A theme that redefines these restyles every control. -->
<nifty-styles>
  <useStyles filename="nifty-palette.xml"/>

  <style id="nifty-focusable">
    <attributes autoContrast="true" borderRadius="${THEME.radius}" borderWidth="1" borderColor="${THEME.text}24"/>
    <effect>
      <onFocus name="restyle" borderColor="${THEME.accent}" shadowColor="${THEME.accent}99" shadowBlur="4"/>
      <onDisabled name="fade" start="#6" end="#6"/>
    </effect>
  </style>

  <!-- Something to press. -->
  <style id="nifty-raised" base="nifty-focusable">
    <attributes backgroundColor="${THEME.control}"/>
    <effect>
      <onHover name="restyle" backgroundColor="${THEME.hover}" length="90"/>
      <onClick name="restyle" backgroundColor="${THEME.field}" length="0" neverStopRendering="true"/>
    </effect>
  </style>

  <!-- Something that holds a value. -->
  <style id="nifty-sunken" base="nifty-focusable">
    <attributes backgroundColor="${THEME.field}" borderColor="${THEME.text}38"/>
    <effect>
      <onHover name="restyle" borderColor="${THEME.text}70" length="90"/>
    </effect>
  </style>

  <!-- Something to press that shows only under the pointer or the focus. -->
  <style id="nifty-flat" base="nifty-focusable">
    <attributes borderColor="${THEME.accent}00"/>
    <effect>
      <onHover name="restyle" backgroundColor="${THEME.text}1a" length="90"/>
      <onClick name="restyle" backgroundColor="${THEME.text}0d" length="0" neverStopRendering="true"/>
    </effect>
  </style>

  <!-- The label beside a box. -->
  <style id="nifty-caption">
    <attributes font="aurulent-sans-16.fnt" color="${THEME.text}" autoContrast="true" textHAlign="left" marginLeft="8px"/>
    <effect>
      <onDisabled name="fade" start="#6" end="#6"/>
    </effect>
  </style>

  <!-- A mark, or the filled part of a track. -->
  <style id="nifty-lit">
    <attributes backgroundColor="${THEME.accent}"/>
  </style>

  <!-- A droppable that would take what is being dragged. -->
  <style id="nifty-drop-highlight">
    <attributes backgroundColor="${THEME.accent}29" borderRadius="${THEME.radius}" borderWidth="1"
                borderColor="${THEME.accent}"/>
  </style>

  <!-- A panel. -->
  <style id="nifty-surface">
    <attributes backgroundColor="${THEME.surface}" autoContrast="true" borderRadius="${THEME.panelRadius}" borderWidth="1"
                borderColor="${THEME.text}1a"/>
  </style>

  <!-- A recess that only shows things. -->
  <style id="nifty-well" base="nifty-surface">
    <attributes backgroundColor="${THEME.field}" borderRadius="${THEME.radius}"/>
  </style>

  <!-- A panel above others. -->
  <style id="nifty-floating" base="nifty-surface">
    <attributes borderColor="${THEME.text}29" shadowColor="#0009" shadowBlur="20" shadowOffsetY="6"/>
  </style>
</nifty-styles>
