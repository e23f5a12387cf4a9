<panel style="card">
  <control name="label" text="Buttons" style="heading"/>
  <panel style="row" height="${THEME.controlSize}">
    <control id="play" name="button" label="Hover me" width="*">
      <effect>
        <onHover name="hint" hintText="This is a hint"/>
      </effect>
    </control>
    <panel width="10"/>
    <control name="button" label="Disabled" width="*"
             enabled="false"/>
  </panel>
  <panel style="row">
    <control id="hard" name="checkbox" checked="${BIND.isHard}"/>
    <text style="body" text="Choose a difficulty"/>
  </panel>
  <panel style="row" enabled="${BIND.isHard}">
    <control id="level" name="radioButtonGroup" selected="ace"/>
    <control id="cadet" name="radioButton" group="level"/>
    <text style="body" text="Cadet"/>
    <control id="ace" name="radioButton" group="level"/>
    <text style="body" text="Ace"/>
    <control id="legend" name="radioButton" group="level"/>
    <text style="body" text="Legend"/>
  </panel>
  <control id="relic" name="imageSelect" width="100%"
           imageWidth="96" imageHeight="96" marginTop="18"
           imageList="icons/gem.svg, icons/potion.svg,
                      icons/sword.svg, icons/shield.svg"/>
</panel>
