<?xml version="1.0" encoding="UTF-8"?>
<nifty-styles>
  <useStyles filename="nifty-states.xml"/>

  <style id="nifty-window#frame" base="nifty-floating">
    <attributes childLayout="vertical" valign="top" borderRadius="${THEME.radius}"/>
  </style>
  <style id="nifty-window#bar" base="nifty-focusable">
    <attributes childLayout="horizontal" width="100%" height="${THEME.controlSize-3}" padding="2px"
                backgroundColor="${THEME.hover}66" borderColor="${THEME.accent}00"/>
    <effect>
      <onHover name="restyle" backgroundColor="${THEME.hover}b3" length="90"/>
      <onCustom name="restyle" customKey="held" backgroundColor="${THEME.accent}4d" length="0" neverStopRendering="true"/>
    </effect>
  </style>
  <style id="nifty-window#title">
    <attributes font="Inter-SemiBold.woff2#size=12&amp;lineHeight=16" color="${THEME.text}" width="*" textHAlign="left"
                textIndent="6" valign="center"/>
  </style>
  <style id="nifty-window#close-button" base="nifty-flat">
    <attributes filename="nifty-icons/close.svg" color="${THEME.muted}" width="${THEME.controlSize-9}" height="${THEME.controlSize-9}" valign="center"/>
    <effect>
      <onHover name="restyle" color="${THEME.danger}" length="90"/>
    </effect>
  </style>
  <style id="nifty-window#content">
    <attributes childLayout="center" width="100%" height="*" padding="8px"/>
  </style>
</nifty-styles>
