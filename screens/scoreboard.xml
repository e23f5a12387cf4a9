<?xml version="1.0" encoding="UTF-8"?>
<!-- The panel that floats in the arena, on a display of its own. It is faint, so that it hides no enemy. -->
<nifty>
  <useStyles filename="theme.xml"/>

  <screen id="scoreboard" controller="Scoreboard">
    <layer childLayout="center" borderRadius="10" borderWidth="2" borderColor="#3d6bff66" backgroundColor="#1a2f9922">
      <effect>
        <onStartScreen name="fade" start="#0" end="#f" length="600"/>
      </effect>
      <panel childLayout="vertical" width="100%">
        <text id="score" text="${= number(world.score)}" font="fonts/NovaSquare.woff2#size=54" color="#6f9bff99"
              align="center"/>
        <text id="tally" style="figure" text="${= t('text.killCount', world.kills)}  ·  ${= clock(world.seconds)}"
              color="#6f9bff99" align="center"/>
      </panel>
    </layer>
  </screen>
</nifty>
