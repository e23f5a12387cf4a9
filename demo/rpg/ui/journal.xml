<?xml version="1.0" encoding="UTF-8"?>
<nifty>
  <useControls filename="parts.xml"/>

  <screen id="journal" controller="JournalScreen" layoutDirection="locale">
    <layer style="shade">
      <control name="page" title="${words.journal}" maxWidth="720">
        <panel style="stack" flexGrow="1" flexBasis="0">
          <panel style="line" justifyContent="space-between" flexWrap="wrap" gap="0,12" padding="0,8" flexShrink="0">
            <text id="open" style="ink-heading" text="${= t('words.open', open.length)}"/>
            <text style="ink-small" text="${words.track}"/>
          </panel>
          <control id="quests" name="listBox" items="${= quests}" selection="${= tracked}" rowHeight="auto" horizontal="off"
                   flexGrow="1" flexBasis="0">
            <panel childLayout="flex" width="100%" padding="3,4">
              <panel style="card" flexGrow="1" flexBasis="0" flexDirection="column" alignItems="stretch" gap="3" padding="12,16,14,16">
                <when test="${= item == tracked}" backgroundImage="skin.json#card-lit"/>
                <when test="${= item.isDone}" opacity="0.72"/>
                <panel style="line" gap="6">
                  <image style="icon" width="26" height="26"
                         filename="skin.json#${= item.isDone ? 'tick' : item == tracked ? 'quest' : 'scroll'}"/>
                  <text style="ink-heading" wrap="true" flexGrow="1" flexBasis="0" text="${= t('words.quest.' + item.id)}"/>
                  <text style="ink-heading" richText="true" flexShrink="0" text="${= t('words.price', item.reward)}"/>
                </panel>
                <text style="ink" font="${THEME.story}#size=16,lineHeight=22" wrap="true"
                      text="${= t('words.quest.' + item.id + '.about')}"/>
                <repeat each="${= item.isDone ? [] : item.goals}" as="goal">
                  <panel style="line" gap="6" paddingLeft="5">
                    <image style="icon" width="16" height="16" filename="skin.json#${= goal.count == goal.needed ? 'tick' : 'bullet'}"/>
                    <text style="ink-small" wrap="true" flexGrow="1" flexBasis="0" text="${= t('words.goal.' + goal.deed)}">
                      <when test="${= goal == item.next}" color="${THEME.wax}"/>
                    </text>
                    <text style="ink-heading" font="${THEME.carved}#size=14,lineHeight=20" flexShrink="0"
                          text="${= number(goal.count)}/${= number(goal.needed)}"/>
                  </panel>
                </repeat>
              </panel>
              <panel style="cover" visible="${= DISPLAY.device == 'gamepad' or DISPLAY.device == 'keyboard'}">
                <effect>
                  <onCustom customKey="focus" name="imageOverlay" filename="skin.json#focus" length="0" neverStopRendering="true"/>
                </effect>
              </panel>
            </panel>
          </control>
        </panel>
      </control>
    </layer>
  </screen>
</nifty>
