<?xml version="1.0" encoding="UTF-8"?>
<nifty-styles>
  <useStyles filename="button/nifty-button.xml"/>

  <style id="nifty-joystick#panel">
    <attributes width="140px" height="140px"/>
  </style>
  <style id="nifty-joystick#base" base="nifty-focusable">
    <attributes width="110px" height="110px" borderRadius="55" backgroundColor="${THEME.surface}80" borderWidth="2"
                borderColor="${THEME.text}40"/>
  </style>
  <style id="nifty-joystick#knob">
    <attributes width="48px" height="48px" borderRadius="24" backgroundColor="${THEME.text}99"/>
    <effect>
      <onCustom name="restyle" customKey="held" backgroundColor="${THEME.accent}" length="0" neverStopRendering="true"/>
    </effect>
  </style>

  <style id="nifty-key-binding#panel" base="nifty-button#panel">
    <effect>
      <onCustom name="restyle" customKey="listening" backgroundColor="${THEME.accent}47" length="0" neverStopRendering="true"/>
    </effect>
  </style>
  <style id="nifty-key-binding#text" base="nifty-button#text"/>
</nifty-styles>
