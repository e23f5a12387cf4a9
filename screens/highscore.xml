<?xml version="1.0" encoding="UTF-8"?>
<nifty>
  <useStyles filename="menu-styles.xml"/>

  <style id="score-row">
    <attributes childLayout="horizontal" height="32" padding="0,10" borderRadius="3"
                backgroundColor="${THEME.control}"/>
    <when test="${= DISPLAY.isPortrait}" height="40"/>
  </style>
  <style id="column">
    <attributes childLayout="flex" flexDirection="column" flexGrow="1" flexBasis="300" gap="4"/>
  </style>
  <style id="final-score">
    <attributes font="fonts/NovaSquare.woff2#size=48" color="${THEME.gold}"/>
  </style>

  <screen id="highscore" controller="HighscoreScreen">
    <layer style="centred">
      <interact onCancel="goTo(start)"/>
      <effect>
        <onStartScreen name="nop" oneShot="true" onStartEffect="prepare()"/>
      </effect>
      <panel id="card" style="card" maxWidth="720">
        <text style="heading" text="${text.highscores}"/>
        <panel style="rule"/>
        <panel id="table" childLayout="flex" flexWrap="wrap" gap="4,16">
          <repeat each="${= columns}" as="column" key="0.rank">
            <panel style="column">
              <repeat each="${= column}" as="row" key="rank">
                <panel style="score-row">
                  <when test="${= not row.score}" backgroundColor="${THEME.control}66"/>
                  <when test="${= row.score and row.score == newest}" backgroundColor="${THEME.gold}26" borderWidth="1"
                        borderColor="${THEME.gold}" shadowColor="#ff9d0080"/>
                  <text style="caption" text="${= row.rank}" width="26" valign="center" textHAlign="left"/>
                  <text style="base-font" text="${= row.score.name}" width="*" valign="center" textHAlign="left"
                        childClip="true"/>
                  <text style="base-font" text="${= number(row.score.points)}" color="${THEME.gold}" width="90"
                        valign="center" textHAlign="right"/>
                </panel>
              </repeat>
            </panel>
          </repeat>
        </panel>
        <text style="warning" text="${text.cannotSave}" visible="${= not profile.scores.isKept}" margin="-4,0"/>
        <panel childLayout="flex" justifyContent="center" gap="12">
          <control id="play" name="button" style="menu-button" label="${text.newGame}" width="*" maxWidth="220">
            <interact onClick="startGame(hud)"/>
          </control>
          <control id="back" name="button" style="menu-button" label="${text.menu}" width="*" maxWidth="220">
            <interact onClick="goTo(start)"/>
          </control>
        </panel>
      </panel>
    </layer>
  </screen>

  <!-- Leaving it in any way keeps the score. -->
  <popup id="name-entry" style="centred" controller="HighscoreScreen">
    <interact onCancel="saveScore()"/>
    <panel style="dialog">
      <text style="dialog-title" text="${text.gameOver}"/>
      <text id="final-score" style="final-score" text="${= number(points)}" margin="-10,0"/>
      <text style="paragraph" text="${text.gameOver.place}"/>
      <control id="name" name="textfield" text="${= name}" maxLength="20" height="44"
               accessibleName="${text.name}"/>
      <if test="${= DISPLAY.device != 'touch'}">
        <text style="caption" text="${text.name.gamepad}" margin="-4,0,2,0"/>
      </if>
      <control id="save" name="button" style="menu-button" label="${text.save}">
        <interact onClick="saveScore()"/>
      </control>
    </panel>
  </popup>

  <popup id="no-place" style="centred" controller="HighscoreScreen">
    <interact onCancel="closeDialog()"/>
    <panel style="dialog">
      <text style="dialog-title" text="${text.gameOver}"/>
      <text id="final-score" style="final-score" text="${= number(points)}" margin="-10,0"/>
      <text style="paragraph" text="${text.gameOver.noPlace}"/>
      <control id="close" name="button" style="menu-button" label="${text.continue}">
        <interact onClick="closeDialog()"/>
      </control>
    </panel>
  </popup>
</nifty>
