<panel style="card">
  <text style="heading" text="Controls"/>
  <panel style="row" height="140" marginTop="0">
    <control id="stick" name="joystick" value="${= move}"/>
    <panel width="*"/>
    <control name="progressBar" value="${= 50 + 50 * move.x}"
             fillDirection="clockwise" width="76" height="76"/>
    <panel width="*"/>
    <control name="progressBar" value="${= 50 - 50 * move.y}"
             fillDirection="up" width="12" height="100"/>
  </panel>
  <panel style="row" marginTop="4">
    <text style="name" text="Jump" width="*"/>
    <control id="jump" name="keyBinding" mapping="jump"
             width="150"/>
  </panel>
  <panel style="row" marginTop="8">
    <text style="name" text="Dash" width="*"/>
    <control id="dash" name="keyBinding" mapping="dash"
             width="150"/>
  </panel>
  <text style="prose" richText="true" marginTop="14"
        text="Press [input=jump] to jump, and [input=dash] to dash."/>
  <panel style="row">
    <control id="invert" name="checkbox" label="Invert the camera"
             checked="true"/>
  </panel>
  <panel style="row" marginTop="10">
    <control id="run" name="radioButtonGroup"/>
    <control id="hold" name="radioButton" group="run"
             label="Hold to run" marginRight="16"/>
    <control id="toggle" name="radioButton" group="run"
             label="Toggle"/>
  </panel>
  <control id="keep" name="button" wrap="true" width="100%"
           marginTop="16" padding="6,24" label="Keep these controls
for every pilot who flies from this station"/>
</panel>
