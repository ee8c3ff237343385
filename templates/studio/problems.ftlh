<#import "/ui.ftlh" as ui>
<#import "shared.ftlh" as studio>
<#assign home = studio.problems()>

<@studio.page title="Problems">
  <div class="heading">
    <h1>Problems</h1>
    <div class="actions">
      <#if frame.role.name() == "INSTRUCTOR"><a class="button" href="${home}/shipped">Shipped sets</a></#if>
      <a class="button" href="${home}/folder">Import or export</a>
      <a class="button primary" href="${home}/new">New problem</a>
    </div>
  </div>
  <form class="toolbar" role="search" action="${home}">
    <@ui.input name="q" label="Find a topic, a function or any words" value=query type="search"/>
    <button>Find</button>
  </form>
  <#if !query?has_content>
    <#list drafts>
      <h2>Drafts</h2>
      <ul class="entries catalogue">
        <#items as draft>
          <li>
            <#if draft.authorId == frame.person.id><a href="${home}/drafts/${draft.id}">${draft.path}</a><#else><span>${draft.path}</span></#if>
            <span class="meta">${draft.authorName}, ${frame.when(draft.savedAt)}</span>
          </li>
        </#items>
      </ul>
    </#list>
  </#if>
  <#list shelves?filter(shelf -> shelf.entries?filter(entry -> !entry.revision.retired)?has_content) as shelf>
    <h2>${shelf.title} <#if shelf.title != shelf.folder><span class="meta">${shelf.folder}</span></#if></h2>
    <ul class="entries catalogue">
      <#list shelf.entries?filter(entry -> !entry.revision.retired) as entry>
        <li>
          <span>
            <a href="${home}/${entry.revision.problemId}">${entry.revision.title}</a>
            <#if entry.revision.number gt 1><@ui.badge>Revision ${entry.revision.number}</@ui.badge></#if>
            <#if !entry.assigned><@ui.badge "quiet">Not assigned</@ui.badge></#if>
          </span>
          <span class="meta">${ui.count(entry.parts, "part")}: ${entry.kinds?join(", ")}</span>
        </li>
      </#list>
    </ul>
  </#list>
  <#list retired>
    <h2>Retired</h2>
    <ul class="entries catalogue">
      <#items as revision><li><a href="${home}/${revision.problemId}">${revision.title}</a><span class="meta">${revision.path}</span></li></#items>
    </ul>
  </#list>
  <#if !shelves?has_content>
    <p class="empty"><#if query?has_content>No problem has “${query}”.<#else>This course has no problems yet. Write one, or import a folder.</#if></p>
  </#if>
</@studio.page>
