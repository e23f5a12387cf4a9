<nifty>
  <useStyles filename="nifty-default-styles.xml"/>
  <useControls filename="nifty-default-controls.xml"/>

  <!-- The controller is a plain object:
       { round, pilots: [{ name, color, score }], play(), join(), leave() } -->
  <screen id="start" controller="demo">
    <layer childLayout="center">
      <panel style="nifty-panel" childLayout="vertical" width="400" padding="28">
        <text text="Round ${BIND.round}" font="Inter-SemiBold.woff2#size=24"/>
        <text text="${BIND.pilots.length} pilots" color="${THEME.muted}"
              margin="4,0,10,0"/>

        <repeat each="${BIND.pilots}" as="pilot" key="name">
          <panel childLayout="horizontal" height="38">
            <text text="${BIND.pilot.name}" style="cell" width="64"/>
            <panel childLayout="horizontal" width="*" height="8" valign="center"
                   backgroundColor="${THEME.field}" borderRadius="4">
              <panel width="${BIND.pilot.score}%" borderRadius="4"
                     backgroundColor="${BIND.pilot.color}"
                     shadowColor="${BIND.pilot.color}55"/>
            </panel>
            <text text="${BIND.pilot.score}" style="cell" width="44"
                  textHAlign="right" color="${BIND.pilot.color}"/>
            <effect>
              <onStartScreen name="fade" length="300"/>
            </effect>
          </panel>
        </repeat>

        <panel childLayout="horizontal" height="34" marginTop="18">
          <control name="button" label="Play a round" width="168" height="34">
            <interact onClick="play()"/>
          </control>
          <control name="button" label="Join" width="80" height="34" marginLeft="8">
            <interact onClick="join()"/>
          </control>
          <control name="button" label="Leave" width="80" height="34" marginLeft="8">
            <interact onClick="leave()"/>
          </control>
        </panel>
      </panel>
    </layer>
  </screen>

  <style id="cell">
    <attributes font="Inter-SemiBold.woff2#size=14" valign="center"
                textHAlign="left"/>
  </style>
</nifty>
