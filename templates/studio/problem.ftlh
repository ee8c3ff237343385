<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "shared.ftlh" as studio>
<#import "preview.ftlh" as shows>
<#assign revision = signed.revision home = studio.problems() + "/${signed.revision.problemId}">

<@studio.page title=revision.title>
  <@studio.crumbs revision.path/>
  <h1>${revision.title}<#if revision.retired> <@ui.badge "quiet">Retired</@ui.badge></#if></h1>
  <p class="meta">Revision ${revision.number}, published <@studio.signature signed/>.</p>
  <#if !current>
    <@ui.notice "warn">This is an old revision. <a href="${home}">See the current one</a>, or <a href="${preview.address}/restore">go back to this one</a>.</@ui.notice>
  </#if>
  <div class="actions">
    <#if current>
      <@ui.post "${home}/edit" "Edit" "primary"><input type="hidden" name="seed" value="${preview.seed}"></@ui.post>
      <a class="button" href="${studio.problems()}/new?copy=${revision.problemId}">Copy</a>
      <a class="button" href="${home}/move">Rename, move or retire</a>
    </#if>
    <a class="button" href="${preview.address}/check">Check</a>
    <a class="button" href="${home}/history">History</a>
    <#if current && submitters gt 0 && revision.number gt 1>
      <a class="button" href="/courses/${frame.course.id}/regrades/problems/${revision.problemId}">Regrade stored answers</a>
    </#if>
  </div>
  <details class="not-in-print"><summary>Download a batch of variants</summary><@studio.batch preview.address/></details>
  <details class="not-in-print"><summary>Source</summary><pre class="wrap">${source}</pre></details>
  <form method="post" action="${preview.address}" autocomplete="off">
    <@layout.csrf/>
    <div class="toolbar bench">
      <button class="small show-seed">Show</button>
      <@studio.seeds preview.seed/>
    </div>
    <@shows.faults preview/>
    <#if preview.shown??><@shows.variant preview/></#if>
  </form>
</@studio.page>
