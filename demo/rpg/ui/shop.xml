<?xml version="1.0" encoding="UTF-8"?>
<nifty>
  <useControls filename="parts.xml"/>

  <!-- A row of the shop. Its children are the button. -->
  <controlDefinition name="offer" of="" note="" childRootId="#button">
    <panel style="card" width="100%" height="76" padding="7,10,9,10">
      <control name="item-icon" of="$of" width="52" height="52" visibleToMouse="true">
        <when test="${= DISPLAY.isPortrait}" width="44" height="44"/>
        <tooltip><control name="item-card" of="$of"/></tooltip>
      </control>
      <panel style="stack" gap="0" flexGrow="1" flexBasis="0">
        <control name="item-name" of="$of" style="ink" font="${THEME.story}#size=19,lineHeight=25" textOverflow="shrink">
          <when test="${= DISPLAY.isPortrait}" font="${THEME.story}#size=16,lineHeight=23"/>
        </control>
        <text style="ink-small" text="$note" textOverflow="shrink"/>
      </panel>
      <panel id="#button" style="stack" gap="0" width="132" flexShrink="0">
        <when test="${= DISPLAY.isPortrait}" width="104"/>
      </panel>
    </panel>
  </controlDefinition>

  <style id="refusal" base="ink-small">
    <attributes font="${THEME.story}#size=14,lineHeight=16" color="${THEME.wax}" textHAlign="center" textOverflow="shrink"/>
  </style>

  <screen id="shop" controller="ShopScreen" layoutDirection="locale" defaultFocusElement="wares" inputMapping="shoulders">
    <layer style="shade">
      <control name="page" title="${words.shop}" hasTabs="true">
        <panel style="stack" width="230" flexShrink="0" alignItems="center" justifyContent="center" gap="10">
          <when test="${= DISPLAY.isPortrait}" width="100%" flexDirection="row" gap="8"/>
          <control name="portrait" who="merchant" width="180">
            <when test="${= DISPLAY.isPortrait}" width="92"/>
          </control>
          <panel style="stack" alignItems="center" width="100%" gap="4">
            <when test="${= DISPLAY.isPortrait}" paddingRight="16"/>
            <if test="${= not DISPLAY.isPortrait}">
              <text style="ink-heading" font="${THEME.carved}#size=24,lineHeight=30" text="${words.merchant}"/>
              <text style="ink-small" text="${= t('words.merchant.role')}"/>
              <image style="divider"/>
            </if>
            <text id="remark" style="ink" width="100%" height="72" wrap="true" textHAlign="center"
                  text="${= deal ? t('words.' + deal.kind, t('words.name', deal.item.material, t('words.' + deal.item.kind))) : t('words.patter')}">
              <when test="${= DISPLAY.isPortrait}" height="60" font="${THEME.story}#size=15,lineHeight=20"/>
              <effect><onChange value="${= deal}" name="typewriter" speed="70"/></effect>
            </text>
            <panel style="pill" height="34" borderRadius="17" padding="0,14,0,4" backgroundColor="#2f1a10">
              <image filename="skin.json#coin-spin"/>
              <text id="gold" style="carved" color="${THEME.accent}" text="${= t('words.coins', inventory.gold)}">
                <effect><onChange value="${= inventory.gold}" name="scale" start="1.25" length="260" easing="easeOut"/></effect>
              </text>
            </panel>
          </panel>
        </panel>

        <control id="counter" name="tabGroup" selectedIndex="${= tab}" flexGrow="1" flexBasis="0">
          <control id="buying" name="tab" caption="${words.buy}">
            <control id="wares" name="scrollPanel" width="100%" height="100%" horizontal="off">
              <panel style="stack" width="100%" gap="0">
                <repeat each="${= shop.wares}" as="ware">
                  <control name="offer" of="${= ware.item}" note="${= t('words.stock', ware.stock)}">
                    <control id="buy-${= ware.item.kind}" name="button" style="green" width="100%" height="44"
                             label="${= t('words.price', ware.item.price)}" enabled="${= not whyNotBuy(ware)}"
                             accessibleName="${words.buy}: ${= t('words.name', ware.item.material, t('words.' + ware.item.kind))}, ${= t('words.coins', ware.item.price)}">
                      <interact onClick="buy(${= ware})"/>
                      <tooltip side="left"><control name="item-card" of="${= ware.item}"/></tooltip>
                    </control>
                    <if test="${= whyNotBuy(ware)}">
                      <text style="refusal" text="${= t('words.refusal.' + whyNotBuy(ware),
                            whyNotBuy(ware) == 'level' ? ware.level : ware.item.price - inventory.gold)}"/>
                    </if>
                  </control>
                </repeat>
              </panel>
            </control>
          </control>
          <control id="selling" name="tab" caption="${words.sell}">
            <control id="goods" name="listBox" items="${= inventory.bag}" width="100%" height="100%" horizontal="off"
                     selectionMode="Disabled" focusable="false">
              <control name="offer" of="${= item}" note="${= t('words.' + item.rarity)}">
                <control name="button" width="100%" height="44" label="${= t('words.price', offerFor(item))}"
                         enabled="${= not whyNotSell(item)}"
                         accessibleName="${words.sell}: ${= t('words.name', item.material, t('words.' + item.kind))}, ${= t('words.coins', offerFor(item))}">
                  <interact onClick="sell(${= item})"/>
                  <tooltip side="left"><control name="item-card" of="${= item}"/></tooltip>
                </control>
                <if test="${= whyNotSell(item)}"><text style="refusal" text="${= t('words.refusal.quest')}"/></if>
              </control>
            </control>
          </control>
        </control>
      </control>
    </layer>
  </screen>
</nifty>
