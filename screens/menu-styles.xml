<?xml version="1.0" encoding="UTF-8"?>
<!-- How menus look, move and sound. Upright, a phone has height to spare for fingers; sideways it is under 480. -->
<nifty-styles>
  <useStyles filename="theme.xml"/>

  <registerSound id="screen-in" filename="sounds/screen-in.wav"/>
  <registerSound id="screen-out" filename="sounds/screen-out.wav"/>
  <registerSound id="ui-click" filename="sounds/ui-click.wav"/>
  <registerSound id="ui-hover" filename="sounds/ui-hover.wav"/>
  <registerSound id="achievement" filename="sounds/achievement.wav"/>

  <style id="screen">
    <effect>
      <onStartScreen name="fade" start="#0" end="#f" length="200"/>
      <onStartScreen name="playSound" sound="screen-in" oneShot="true"/>
      <onEndScreen name="fade" start="#f" end="#0" length="140"/>
      <onEndScreen name="playSound" sound="screen-out" oneShot="true"/>
    </effect>
  </style>
  <style id="centred" base="screen">
    <attributes childLayout="flex" flexDirection="column" justifyContent="center" alignItems="center" padding="12"/>
  </style>

  <style id="card">
    <attributes childLayout="flex" flexDirection="column" width="100%" gap="10" padding="14,20,18,20"
                backgroundColor="${THEME.surface}f2" borderRadius="6" borderWidth="1" borderColor="${THEME.accent}99"
                shadowColor="#1560ff80" shadowBlur="28"/>
    <when test="${= DISPLAY.height lt 480}" gap="8" padding="10,20,14,20"/>
    <effect>
      <onStartScreen name="scale" start="0.9" end="1" length="260" easing="backOut"/>
      <onEndScreen name="scale" start="1" end="1.05" length="140" easing="easeIn"/>
      <onShow name="fade" start="#0" end="#f" length="250"/>
    </effect>
  </style>
  <style id="dialog" base="card">
    <attributes maxWidth="360" borderColor="${THEME.danger}" shadowColor="#ff17c466"/>
  </style>
  <style id="dialog-title" base="heading">
    <attributes color="${THEME.danger}"/>
  </style>

  <!-- The pointer moves the focus, so that one button is lit whatever the device. -->
  <style id="pressable">
    <attributes childLayout="center" borderRadius="3"/>
    <effect>
      <onStartHover name="focus"/>
      <onGetFocus name="playSound" sound="ui-hover" oneShot="true"/>
      <onClick name="playSound" sound="ui-click" oneShot="true"/>
      <onClick name="scale" start="1" end="0.97" length="60" neverStopRendering="true"/>
    </effect>
  </style>
  <style id="outlined" base="pressable">
    <attributes height="44" flexShrink="0" backgroundColor="${THEME.control}e6" borderWidth="1"
                borderColor="${THEME.accent}55"/>
    <when test="${= DISPLAY.isPortrait}" height="52"/>
  </style>

  <style id="menu-button#panel" base="outlined">
    <effect>
      <onFocus name="restyle" backgroundColor="#0b3a5c" borderColor="${THEME.accent}" borderWidth="2"
               shadowColor="${THEME.accent}b3" shadowBlur="16" length="110"/>
    </effect>
  </style>
  <style id="menu-button#text" base="base-font">
    <attributes font="fonts/NovaSquare.woff2#size=20"/>
  </style>

  <style id="danger-button#panel" base="outlined">
    <attributes borderColor="${THEME.danger}66"/>
    <effect>
      <onFocus name="restyle" backgroundColor="#4a0f42" borderColor="${THEME.danger}" borderWidth="2"
               shadowColor="${THEME.danger}b3" shadowBlur="16" length="110"/>
    </effect>
  </style>
  <style id="danger-button#text" base="menu-button#text"/>

  <style id="link#panel" base="pressable">
    <attributes width="*" height="34"/>
    <when test="${= DISPLAY.isPortrait or DISPLAY.height lt 480}" height="44"/>
    <effect>
      <onFocus name="restyle" backgroundColor="${THEME.control}" borderColor="${THEME.accent}" borderWidth="1"/>
    </effect>
  </style>
  <style id="link#text" base="caption">
    <attributes font="fonts/NovaSquare.woff2#size=15" color="${THEME.accent}"/>
  </style>

  <style id="toast">
    <attributes childLayout="horizontal" align="left" valign="bottom" margin="0,0,24,3.3%" padding="10,18,10,12"
                backgroundColor="${THEME.surface}f2" borderRadius="6" borderWidth="1" borderColor="${THEME.gold}"
                shadowColor="#ff9d0080" shadowBlur="18"/>
    <when test="${= DISPLAY.height lt 480}" margin="0,0,14,3.3%" padding="6,14,6,10"/>
    <effect>
      <onStartScreen name="move" mode="in" direction="left" length="400" easing="backOut"/>
      <onStartScreen name="playSound" sound="achievement" oneShot="true"/>
      <onEndScreen name="fade" start="#f" end="#0" length="300"/>
    </effect>
  </style>
  <style id="toast-icon">
    <attributes filename="images/trophy.svg" color="${THEME.gold}" width="34" height="34" valign="center"
                marginRight="10"/>
  </style>
  <style id="toast-title" base="base-font">
    <attributes color="${THEME.gold}"/>
  </style>
  <style id="toast-detail" base="caption">
    <attributes color="${THEME.text}"/>
  </style>
</nifty-styles>
