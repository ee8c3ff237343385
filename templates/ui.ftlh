<#-- Components that pages share. Their classes are in static/plim.css. -->
<#import "/layout.ftlh" as layout>

<#-- tone is "info", "good", "warn", "bad" or "quiet". -->
<#macro notice tone="info">
  <div class="notice ${tone}"<#if tone == "bad"> role="alert"</#if>><#nested></div>
</#macro>

<#macro badge tone="info"><span class="badge ${tone}"><#nested></span></#macro>

<#-- The way up from a page. Nest the links. -->
<#macro crumbs><nav class="crumbs" aria-label="Breadcrumb"><#nested></nav></#macro>

<#-- A table that scrolls sideways on a narrow screen, from the keyboard too. Nest thead and tbody. -->
<#macro table label class="">
  <div class="scroll" role="region" aria-label="${label}" tabindex="0"><table class="${class}"><#nested></table></div>
</#macro>

<#-- A labelled input. Further attributes pass through: required="" min="0" class="short". -->
<#macro input name label value="" type="text" hint="" error="" id=name attributes...>
  <@field id label hint error>
    <input id="${id}" name="${name}" type="${type}" value="${value}"<@described id hint error/><@pass attributes/>>
  </@field>
</#macro>

<#macro textarea name label value="" rows=4 hint="" error="" id=name attributes...>
  <@field id label hint error>
    <textarea id="${id}" name="${name}" rows="${rows}"<@described id hint error/><@pass attributes/>>${"\n"}${value}</textarea>
  </@field>
</#macro>

<#-- A labelled list. Nest its options. -->
<#macro select name label hint="" error="" id=name attributes...>
  <@field id label hint error>
    <select id="${id}" name="${name}"<@described id hint error/><@pass attributes/>><#nested></select>
  </@field>
</#macro>

<#macro option value label chosen="">
  <option value="${value}"<#if "${value}" == "${chosen}"> selected</#if>>${label}</option>
</#macro>

<#macro checkbox name label checked=false value="yes">
  <label class="check"><input type="checkbox" name="${name}" value="${value}"<#if checked> checked</#if>> <span>${label}</span></label>
</#macro>

<#-- A button that posts to action. Nest any hidden fields. -->
<#macro post action label class="">
  <form class="inline" method="post" action="${action}"><@layout.csrf/><#nested><button class="${class}">${label}</button></form>
</#macro>

<#-- An exact score, to two decimals at most. -->
<#function points fraction>
  <#return fraction?string("0.##;; roundingMode=halfUp")>
</#function>

<#-- "1 point", "3 points". The amount is a number or the text of one. -->
<#function count amount singular plural=singular + "s">
  <#return "${amount} " + ("${amount}" == "1")?then(singular, plural)>
</#function>

<#macro field id label hint="" error="">
  <div class="field">
    <label for="${id}">${label}</label>
    <#nested>
    <#if error?has_content><span class="error" id="${id}-error">${error}</span></#if>
    <#if hint?has_content><span class="hint" id="${id}-hint">${hint}</span></#if>
  </div>
</#macro>

<#macro described id hint error>
  <#if error?has_content> aria-invalid="true" aria-describedby="${id}-error"<#elseif hint?has_content> aria-describedby="${id}-hint"</#if><#t>
</#macro>

<#macro pass attributes><#if attributes?is_hash_ex><#list attributes as name, value> ${name}="${value}"</#list></#if></#macro>
