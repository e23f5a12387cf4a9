<nifty>
  <!-- Try nifty-neon-styles.xml, or another accent. -->
  <useStyles filename="nifty-default-styles.xml"/>
  <useControls filename="nifty-default-controls.xml"/>
  <themeValue id="accent" value="#6ea8ff"/>

  <screen id="start" controller="demo">
    <layer childLayout="center">
      <panel id="card" style="nifty-panel" childLayout="vertical"
             width="380" padding="28">
        <text style="title" text="Ready, ${BIND.settings.name}?"/>
        <text style="note" text="Edit the XML: what you enter here stays."/>

        <text style="caption" text="Call sign"/>
        <control id="name" name="textfield" height="34" maxLength="12"
                 text="${BIND.settings.name}"/>

        <text style="caption" text="Ship"/>
        <control id="ship" name="dropDown" width="100%" height="34"
                 items="${BIND.ships}" selection="${BIND.settings.ship}"/>

        <text style="caption" text="Volume ${BIND.settings.volume}%"/>
        <control id="volume" name="horizontalSlider" width="100%"
                 value="${BIND.settings.volume}"/>

        <panel childLayout="horizontal" marginTop="20">
          <control name="checkbox" checked="${BIND.settings.subtitles}"/>
          <control name="label" text="Subtitles" margin="0,28,0,10"/>
          <control name="checkbox" checked="${BIND.settings.shake}"/>
          <control name="label" text="Screen shake" marginLeft="10"/>
        </panel>

        <control id="launch" name="button" label="Launch"
                 width="100%" height="38" marginTop="28">
          <interact onClick="open(launched)"/>
        </control>

        <effect length="350" easing="easeOut">
          <onStartScreen name="fade"/>
          <onStartScreen name="move" mode="fromOffset" offsetY="16"/>
        </effect>
      </panel>
    </layer>
  </screen>

  <popup id="launched" childLayout="center" backgroundColor="#000a">
    <interact onCancel="close()"/>
    <panel style="nifty-panel" childLayout="vertical" width="280" padding="24">
      <text style="title" text="Lift-off"/>
      <text style="note" text="Good luck, ${BIND.settings.name}."/>
      <control name="button" label="Thanks" width="100%" height="34"
               marginTop="20">
        <interact onClick="close()"/>
      </control>
    </panel>
  </popup>

  <style id="title">
    <attributes font="Inter-SemiBold.woff2#size=24" color="${THEME.text}"/>
  </style>
  <style id="note">
    <attributes color="${THEME.muted}" margin="4,0,0,0"/>
  </style>
  <style id="caption" base="note">
    <attributes font="Inter-SemiBold.woff2#size=12" margin="22,0,8,0"/>
  </style>
</nifty>
