<?xml version="1.0" encoding="UTF-8"?>
<!-- The neon theme in Nova Square, and the looks that the screens share. -->
<nifty-styles>
  <useStyles filename="nifty-neon-styles.xml"/>
  <useControls filename="nifty-default-controls.xml"/>
  <resourceBundle id="text" filename="text"/>

  <themeValue id="controlSize" value="28"/>
  <themeValue id="gold" value="#ffd54a"/>

  <style id="base-font">
    <attributes font="fonts/NovaSquare.woff2#size=17" color="${THEME.text}"/>
  </style>
  <style id="caption">
    <attributes font="fonts/NovaSquare.woff2#size=13" color="${THEME.muted}"/>
  </style>
  <style id="nifty-radiobutton-style#label" base="nifty-caption">
    <attributes font="fonts/NovaSquare.woff2#size=17"/>
  </style>
  <style id="figure">
    <attributes font="fonts/NovaSquare.woff2#size=24" color="${THEME.text}"/>
  </style>
  <style id="heading">
    <attributes font="fonts/NovaSquare.woff2#size=32" color="${THEME.accent}"/>
    <when test="${= DISPLAY.height lt 480}" font="fonts/NovaSquare.woff2#size=26"/>
  </style>
  <style id="paragraph" base="base-font">
    <attributes color="${THEME.muted}" wrap="true"/>
  </style>
  <style id="warning" base="caption">
    <attributes color="${THEME.danger}"/>
  </style>

  <!-- A line that fades toward both ends. -->
  <style id="rule">
    <attributes height="1" flexShrink="0"/>
    <effect>
      <onActive name="gradient" direction="horizontal">
        <value offset="0%" color="${THEME.accent}00"/>
        <value offset="50%" color="${THEME.accent}cc"/>
        <value offset="100%" color="${THEME.accent}00"/>
      </onActive>
    </effect>
  </style>
</nifty-styles>
