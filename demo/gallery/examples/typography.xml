<panel style="card">
  <text font="Inter-SemiBold.woff2#size=26" text="Critical hit!"
        color="#ffe27a" textOutlineWidth="2.5"
        textOutlineColor="#7a2400" letterSpacing="1"
        textShadowColor="#ff6a00" textShadowBlur="14"/>
  <text style="prose" richText="true"
        text="The [b]Ember Blade[/b] deals
[color=#ff8a6b][size=19]42[/size] fire[/color] and costs
[s]90[/s]&#160;60[img=icons/gem.svg height=12]. It is
[wave][i]cursed[/i][/wave], says [link=smith]the smith[/link].">
    <interact onLink="quote()"/>
  </text>
  <text style="prose" text="${BIND.quotation}" maxLines="2"
        height="40" textVAlign="top" color="${THEME.muted}">
    <effect>
      <onChange value="${= quotation}" name="typewriter"/>
    </effect>
  </text>
  <panel style="row">
    <control name="button" width="134" textOverflow="ellipsis"
             label="Sell everything in the bag" padding="0,8"/>
    <control name="button" width="134" textOverflow="shrink"
             label="Sell everything in the bag" padding="0,8"
             marginLeft="16"/>
  </panel>
  <text style="script"
        text="勇者は「炎の剣」を手に入れた。さあ、北の洞窟へ向かおう！"/>
  <text style="script"
        text="อัศวินได้รับดาบแห่งไฟและออกเดินทางไปยังถ้ำทางทิศเหนือทันที"/>
  <panel childLayout="vertical" width="100%" layoutDirection="rtl">
    <text style="script" text="اشترى سيف Ember مقابل 60 جوهرة."/>
    <text style="script" text="הגיבור קיבל את חרב Ember (רמה 12)."/>
    <control name="horizontalSlider" initial="30" marginTop="10"/>
  </panel>
</panel>
