<#import "/ui.ftlh" as ui>
<#import "shared.ftlh" as studio>
<#assign newest = revisions[0].revision home = studio.problems() + "/${revisions[0].revision.problemId}">

<@studio.page title="History of ${newest.title}">
  <@studio.crumbs newest.path home/>
  <h1>History of ${newest.title}</h1>
  <ul class="entries catalogue">
    <#list revisions as signed>
      <#assign number = signed.revision.number>
      <li>
        <div>
          <a href="${home}/revisions/${number}">Revision ${number}</a> <#if signed?is_first><@ui.badge "good">Current</@ui.badge></#if>
          ${signed.revision.note}
          <div class="meta">Published <@studio.signature signed/></div>
        </div>
        <div class="actions">
          <a class="button small" href="?to=${number}#differences" aria-label="Changes in revision ${number}">Changes</a>
          <#if !signed?is_first><a class="button small" href="${home}/revisions/${number}/restore" aria-label="Go back to revision ${number}">Go back to…</a></#if>
        </div>
      </li>
    </#list>
  </ul>
  <h2 id="differences"><#if from == 0>The text of revision ${to}<#else>From revision ${from} to revision ${to}</#if></h2>
  <#if revisions?size gt 2>
    <form class="toolbar" action="#differences">
      <#list {"from": from, "to": to} as name, chosen>
        <@ui.select name=name label=name?cap_first><#list revisions as signed><@ui.option signed.revision.number "Revision ${signed.revision.number}" chosen/></#list></@ui.select>
      </#list>
      <button>Compare</button>
    </form>
  </#if>
  <@studio.difference difference/>
</@studio.page>
