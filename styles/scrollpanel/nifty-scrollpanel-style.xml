<?xml version="1.0" encoding="UTF-8"?>
<nifty-styles>
  <useStyles filename="scrollbar/nifty-scrollbar-style.xml"/>

  <style id="nifty-scrollpanel">
    <attributes backgroundColor="${THEME.field}" autoContrast="true" borderRadius="${THEME.radius}"/>
  </style>
  <style id="nifty-scrollpanel#scrollpanel">
    <attributes borderRadius="${THEME.radius}"/>
    <effect>
      <onFocus name="restyle" borderWidth="1" borderColor="${THEME.accent}"/>
    </effect>
  </style>
  <style id="nifty-scrollpanel#bottom-right">
    <attributes width="${THEME.controlSize}" height="${THEME.controlSize}"/>
  </style>
</nifty-styles>
