<?xml version="1.0" encoding="UTF-8"?>
<nifty-styles>
  <useStyles filename="nifty-states.xml"/>

  <!-- What sliders and scrollbars share. -->
  <style id="nifty-range" base="nifty-focusable">
    <attributes borderColor="#0000" align="center"/>
  </style>
  <style id="nifty-range-button">
    <attributes width="${THEME.controlSize}" height="${THEME.controlSize}" align="center" valign="center" color="${THEME.muted}" borderRadius="${THEME.radius}"/>
    <effect>
      <onHover name="restyle" color="${THEME.text}" backgroundColor="${THEME.text}14" length="90"/>
    </effect>
  </style>
</nifty-styles>
