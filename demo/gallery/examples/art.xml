<panel style="card">
  <!-- A nine-slice, a round clip and two animations. -->
  <panel backgroundImage="art/sheet.json#plaque" width="100%"
         childLayout="horizontal" height="92" padding="14,16">
    <image filename="art/sheet.json#portrait-hero" width="64"
           height="64" borderRadius="32" childClip="rounded"/>
    <text style="body" richText="true" width="*" margin="0"
          text="[img=art/sheet.json#coin-spin height=15] [b]120[/b]"/>
    <image filename="art/sheet.json#campfire"/>
  </panel>

  <panel style="tiles">
    <panel style="well">
      <image filename="art/sheet.json#sword-ember"
             rotation="${= charge * 3.6}"/>
    </panel>
    <panel style="well">
      <image filename="art/sheet.json#shield-silver"
             scale="${= 0.4 + charge / 100}"/>
    </panel>
    <panel style="well">
      <image filename="art/sheet.json#helm-ember"
             opacity="${= charge / 100}"/>
    </panel>
    <image style="tile" filename="art/sheet.json#portrait-hero"
           grayscale="${= charge / 100}" childClip="rounded"/>

    <image style="tile" filename="art/sheet.json#blaze"
           childLayout="overlay" childClip="rounded">
      <panel backgroundColor="#000b" fillDirection="clockwise"
             fillAmount="${= 1 - charge / 100}"/>
    </image>
    <panel style="well">
      <panel style="tile" fillAmount="${= charge / 100}"
             backgroundGradient="linear(0, #15c, #5ef)"
             fillDirection="up"/>
    </panel>
    <panel style="well" backgroundGradient="radial(#8cf, #124 70%)">
      <image filename="art/sheet.json#amulet-silver"/>
    </panel>
    <panel style="well" backgroundGradient="linear(135, #62c, #126)">
      <image filename="art/sheet.json#campfire" blendMode="add"/>
    </panel>

    <repeat each="${= fits}" as="fit">
      <image style="well" filename="art/sheet.json#portrait-hero"
             imageFit="${= fit}" width="138" height="56"
             gridColumn="span 2" childClip="rounded"/>
    </repeat>
  </panel>
  <control id="charge" name="horizontalSlider" value="${= charge}"
           marginTop="14"/>
</panel>
