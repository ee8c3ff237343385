<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "shared.ftlh" as shared>
<#assign query = section?has_content?then("?section=${section?url}", "")>
<@layout.page title="Marking" styles=["gradebook.css"]>
  <@shared.heading "/marking"/>
  <#if last??><p><a href="${shared.address(last)}${query}">Back to the last answer that you saved or skipped</a></p></#if>
  <#list unsaved>
    <@ui.notice "warn">You have entries that are not saved, which students do not see:
      <#items as each><a href="${shared.address(each)}${query}">${each.student}</a><#sep>, </#items>.</@ui.notice>
  </#list>
  <#list sections>
    <form class="toolbar" action="${frame.path}">
      <@ui.select "section" "Section"><@ui.option "" "All"/><#items as each><@ui.option each each section/></#items></@ui.select>
      <button>Show</button>
    </form>
  </#list>
  <#list piles as pile>
    <#assign reviews = pile.answers?filter(each -> each.review)?size written = pile.answers?size - reviews
        part = (pile.partNumber gt 0)?then("part ${pile.partNumber}", "a former part")>
    <section class="card pile">
      <div class="heading">
        <div>
          <h2>${pile.problem} <span class="meta">${part}</span></h2>
          <p class="meta">${pile.assignment}</p>
        </div>
        <a class="button<#if pile?is_first> primary</#if>" href="${shared.address(pile.answers[0])}${query}">Start marking<span class="visually-hidden"> ${pile.problem}, ${part}</span></a>
      </div>
      <details>
        <summary><#if written gt 0>${ui.count(written, "written answer")}<#if reviews gt 0> and </#if></#if><#if reviews gt 0>${ui.count(reviews, "request")} for review</#if></summary>
        <ul class="small">
          <#list pile.answers as waiting><li><a href="${shared.address(waiting)}${query}">${waiting.student}</a>, ${frame.when(waiting.receivedAt)}</li></#list>
        </ul>
      </details>
    </section>
  <#else>
    <p class="empty">Nothing waits. Written answers and requests for review appear here.</p>
  </#list>
</@layout.page>
