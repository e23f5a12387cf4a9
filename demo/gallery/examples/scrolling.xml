<panel style="card">
  <text style="heading" text="Missions"/>
  <control id="missions" name="scrollPanel" height="320"
           horizontal="false" marginTop="10">
    <panel childLayout="vertical" width="100%" height="sum"
           padding="0,12,14">
      <repeat each="${BIND.missions}" as="mission">
        <panel style="row">
          <image filename="${BIND.mission.icon}"
                 width="32" height="32" valign="center"/>
          <text style="body" text="${BIND.mission.name}"
                width="*" textHAlign="left" margin="0"
                textIndent="10"/>
          <control id="${BIND.mission.id}" name="checkbox"
                   valign="center"/>
        </panel>
      </repeat>
    </panel>
  </control>
</panel>
