<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "shared.ftlh" as student>

<#macro section title rows>
  <#list rows>
    <h2>${title}</h2>
    <ul class="entries">
      <#items as row>
        <#local late = row.phase.name() == "LATE" sitting = row.window.sitting?? && row.phase.acceptsWork()>
        <li>
          <div>
            <a href="${student.address(row.assignment)}">${row.assignment.title}</a>
            <#if row.phase.name() == "READY" || (late && row.done() lt row.items?size)><@student.phase row.phase/></#if>
            <#if sitting><@ui.badge "warn">Your clock is running</@ui.badge></#if>
            <#if row.isDrafted() && row.phase.acceptsWork()><@ui.badge "warn">Draft not submitted</@ui.badge></#if>
            <div class="meta">
              <#if sitting>Ends ${frame.when(row.window.ends())}
              <#elseif late>Late work is taken until ${frame.when(row.window.ends())}
              <#else>Due ${frame.when(row.window.schedule.due)}</#if>
            </div>
          </div>
          <div class="meta"><#if row.items?has_content>
            <progress value="${row.done()}" max="${row.items?size}" aria-hidden="true"></progress> ${row.done()} of ${row.items?size} answered<#if row.begun() gt 0>, ${row.begun()} in part</#if>
          </#if></div>
          <div class="small num"><#if row.score??><@student.score row.score row.score.possible(row.assignment)/><#elseif row.phase.name() != "READY"><span class="muted">Score held</span></#if></div>
        </li>
      </#items>
    </ul>
  </#list>
</#macro>

<@layout.page title="Assignments" styles=["student.css"]>
  <h1>Assignments</h1>
  <#if !assignments?has_content><p class="empty">No assignment has opened yet.</p></#if>
  <@section "Open" assignments?filter(row -> row.phase.name() != "CLOSED")/>
  <#if nextOpening??><p class="hint">The next assignment opens ${frame.when(nextOpening)}.</p></#if>
  <@section "Closed" assignments?filter(row -> row.phase.name() == "CLOSED")/>
</@layout.page>
