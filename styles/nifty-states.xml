<?xml version="1.0" encoding="UTF-8"?>
<!-- The looks that controls share, as base styles. -->
<nifty-styles>
  <useStyles filename="nifty-palette.xml"/>

  <style id="nifty-focusable">
    <attributes borderRadius="${THEME.radius}" borderWidth="1" borderColor="${THEME.text}24"/>
    <effect>
      <onFocus name="restyle" borderColor="${THEME.accent}" shadowColor="${THEME.accent}66" shadowBlur="4"/>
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
</nifty-styles>
