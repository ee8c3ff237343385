<#import "/ui.ftlh" as ui>

<#-- One paper or key. Its pages have a name and a counter of their own, so that a batch prints as separate papers. -->
<#macro booklet view class head="">
  <#local page = "${class}${view.serial}">
  <style>@page ${page} { counter-increment: ${page}; @top-left { content: "${head}${view.runningHead()?no_esc}"; } @top-right { content: "Page " counter(${page}); } }</style>
  <article class="${class}" style="page: ${page}"><#nested></article>
</#macro>

<#function worth points><#return ui.count(ui.points(points), "point")></#function>
