<?xml version="1.0" encoding="UTF-8"?>
<!-- The standard controls, in wood and brass. -->
<nifty-styles>
  <!-- Brackets show the focus to those who steer it. -->
  <style id="focusable">
    <effect>
      <onTrue test="${= SELF.focused and (DISPLAY.device == 'gamepad' or DISPLAY.device == 'keyboard')}"
              name="imageOverlay" filename="skin.json#focus" inset="-4" overlay="true"/>
    </effect>
  </style>

  <style id="nifty-button#panel" base="focusable">
    <attributes backgroundImage="skin.json#button" childLayout="center" width="140" height="48" padding="0,18,3,18"
                flexShrink="0"/>
    <when test="${= SELF.hovered}" backgroundImage="skin.json#button-hover"/>
    <when test="${= SELF.pressed}" backgroundImage="skin.json#button-pressed" padding="2,18,1,18"/>
    <when test="${= SELF.disabled}" backgroundImage="skin.json#button-disabled"/>
  </style>
  <style id="nifty-button#text" base="carved">
    <attributes textOverflow="shrink" richText="true"/>
  </style>
  <style id="green" base="nifty-button"/>
  <style id="green#panel" base="nifty-button#panel">
    <when test="${= not SELF.disabled}" backgroundImage="skin.json#button-green"/>
    <when test="${= SELF.hovered and not SELF.disabled}" backgroundImage="skin.json#button-green-hover"/>
    <when test="${= SELF.pressed and not SELF.disabled}" backgroundImage="skin.json#button-green-pressed"/>
  </style>

  <style id="orb">
    <attributes backgroundImage="skin.json#orb" childLayout="flex" justifyContent="center" alignItems="center" width="52"
                height="52" flexShrink="0" transition="scale 90"/>
    <when test="${= SELF.hovered}" scale="1.08"/>
    <when test="${= SELF.pressed}" scale="0.94"/>
  </style>

  <style id="nifty-tabs"/>
  <style id="nifty-tabs#button-panel">
    <attributes padding="0,8"/>
  </style>
  <style id="nifty-tabs#panel">
    <attributes width="100%" backgroundImage="skin.json#leather" padding="8"/>
  </style>
  <!-- Only the buttons, for tabs that share one page. -->
  <style id="tab-strip" base="nifty-tabs"/>
  <style id="tab-strip#panel"/>
  <style id="nifty-tab-button#panel" base="focusable">
    <attributes backgroundImage="skin.json#tab" childLayout="center" width="130" height="44" padding="4,4,0,4"/>
    <when test="${= SELF.hovered}" backgroundImage="skin.json#tab-hover"/>
  </style>
  <style id="nifty-tab-button#text" base="carved">
    <attributes textOverflow="shrink"/>
    <when test="${= DISPLAY.isPortrait}" font="${THEME.story}#size=15,lineHeight=21"/>
  </style>
  <style id="nifty-tab-button-active#panel" base="focusable">
    <attributes backgroundImage="skin.json#tab-active" childLayout="center" width="130" height="44" padding="4,4,0,4"/>
  </style>
  <style id="nifty-tab-button-active#text" base="nifty-tab-button#text"/>

  <style id="nifty-checkbox-style#labelled" base="focusable">
    <attributes backgroundImage="skin.json#card" width="100%" height="62" padding="6,12,8,16" flexShrink="0"/>
  </style>
  <style id="nifty-checkbox-style#label" base="ink">
    <attributes width="*" marginLeft="12"/>
  </style>
  <style id="nifty-checkbox-style#panel">
    <attributes backgroundImage="skin.json#slot" childLayout="center" width="44" height="44" flexShrink="0"/>
  </style>
  <style id="nifty-checkbox-style#select">
    <attributes filename="skin.json#tick"/>
  </style>

  <style id="no-button">
    <attributes width="0" height="0"/>
  </style>
  <style id="nifty-horizontal-slider#panel" base="focusable">
    <attributes height="44" padding="0,6"/>
  </style>
  <style id="nifty-horizontal-slider#left" base="no-button"/>
  <style id="nifty-horizontal-slider#right" base="no-button"/>
  <style id="nifty-horizontal-slider#background">
    <attributes height="12" valign="center" backgroundColor="#2a1408" borderRadius="6" borderWidth="1.5" borderColor="#a9773f"/>
  </style>
  <style id="nifty-horizontal-slider#fill">
    <attributes backgroundImage="skin.json#bar-gold"/>
  </style>
  <style id="nifty-horizontal-slider#position">
    <attributes filename="skin.json#knob" width="30" height="30"/>
  </style>

  <style id="nifty-vertical-scrollbar#panel">
    <attributes width="18" padding="3,0"/>
  </style>
  <style id="nifty-vertical-scrollbar#up" base="no-button"/>
  <style id="nifty-vertical-scrollbar#down" base="no-button"/>
  <style id="nifty-vertical-scrollbar#background">
    <attributes width="14" align="right" backgroundColor="#1d0c0466" borderRadius="7"/>
  </style>
  <style id="nifty-vertical-scrollbar#position">
    <attributes filename="skin.json#thumb" width="14" minHeight="36"/>
  </style>
  <style id="nifty-listbox"/>
  <style id="nifty-listbox#child-root"/>
  <style id="nifty-scrollpanel"/>

  <style id="nifty-progress-bar#panel"/>
  <style id="nifty-progress-bar#fill">
    <attributes backgroundImage="skin.json#bar-red" height="100%"/>
  </style>
  <style id="mana" base="nifty-progress-bar"/>
  <style id="mana#fill" base="nifty-progress-bar#fill">
    <attributes backgroundImage="skin.json#bar-blue"/>
  </style>

  <style id="nifty-joystick#base">
    <attributes backgroundImage="skin.json#stick-base" width="120" height="120"/>
  </style>
  <style id="nifty-joystick#knob">
    <attributes backgroundImage="skin.json#stick-knob" width="56" height="56"/>
  </style>

  <style id="nifty-key-binding#panel" base="nifty-button#panel">
    <attributes width="128" height="44" padding="0,10,3,10"/>
    <when test="${= DISPLAY.isPortrait}" width="84"/>
    <effect>
      <onCustom customKey="listening" name="imageOverlay" post="true" filename="skin.json#button-green" length="0"
                neverStopRendering="true"/>
    </effect>
  </style>
  <style id="nifty-key-binding#text" base="nifty-button#text">
    <attributes font="${THEME.carved}#size=17,lineHeight=26"/>
  </style>

  <style id="nifty-tooltip">
    <attributes childLayout="flex" flexDirection="column" gap="4" width="264" padding="12,16"
                backgroundImage="skin.json#plaque" shadowColor="#000d" shadowBlur="16" shadowOffsetY="4"/>
    <effect><onActive name="fade" length="90"/></effect>
  </style>

  <style id="nifty-drop-highlight">
    <attributes backgroundColor="${THEME.accent}33" borderRadius="7" borderWidth="2" borderColor="${THEME.accent}"
                shadowColor="${THEME.accent}" shadowBlur="10"/>
  </style>
</nifty-styles>
