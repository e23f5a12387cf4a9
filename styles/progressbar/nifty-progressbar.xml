<?xml version="1.0" encoding="UTF-8"?>
<nifty-styles>
  <useStyles filename="nifty-states.xml"/>

  <style id="nifty-progress-bar#panel">
    <attributes height="9px" valign="center" backgroundColor="${THEME.hover}" borderRadius="${THEME.radius}"/>
    <effect>
      <onDisabled name="fade" start="#6" end="#6"/>
    </effect>
  </style>
  <style id="nifty-progress-bar#fill" base="nifty-lit">
    <attributes height="100%" borderRadius="${THEME.radius}"/>
  </style>
</nifty-styles>
