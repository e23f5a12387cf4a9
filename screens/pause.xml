<?xml version="1.0" encoding="UTF-8"?>
<nifty>
  <useStyles filename="menu-styles.xml"/>

  <controlDefinition name="figure">
    <panel childLayout="vertical" flexGrow="1">
      <when test="${= DISPLAY.height lt 480}" flexBasis="0"/>
      <text style="caption" text="$caption" align="center"/>
      <text id="#value" style="figure" text="$value" align="center"/>
    </panel>
  </controlDefinition>

  <screen id="pause" controller="PauseScreen" inputMapping="default">
    <layer style="centred">
      <interact onCancel="goTo(hud)"/>
      <panel id="card" style="card" maxWidth="360">
        <when test="${= DISPLAY.height lt 480}" maxWidth="560" gap="12" padding="12,20,20,20"/>
        <text style="heading" text="${text.paused}"/>
        <panel style="rule"/>
        <panel childLayout="flex" marginBottom="6">
          <control id="score" name="figure" caption="${text.score}" value="${= number(world.score)}"/>
          <control id="kills" name="figure" caption="${text.kills}" value="${= number(world.kills)}"/>
          <control id="time" name="figure" caption="${text.time}" value="${= clock(world.seconds)}"/>
        </panel>
        <panel childLayout="flex" flexDirection="column" gap="10">
          <when test="${= DISPLAY.height lt 480}" flexDirection="row"/>
          <control id="continue" name="button" style="menu-button" label="${text.continue}">
            <when test="${= DISPLAY.height lt 480}" width="*"/>
            <interact onClick="goTo(hud)"/>
          </control>
          <control id="options" name="button" style="menu-button" label="${text.options}">
            <when test="${= DISPLAY.height lt 480}" width="*"/>
            <interact onClick="goTo(options)"/>
          </control>
          <control id="quit" name="button" style="danger-button" label="${text.quit}">
            <when test="${= DISPLAY.height lt 480}" width="*"/>
            <interact onClick="quitGame()"/>
          </control>
        </panel>
      </panel>
    </layer>
  </screen>
</nifty>
