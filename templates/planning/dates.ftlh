<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "shared.ftlh" as planning>
<#assign here = "/courses/${frame.course.id}/dates" edited = rows?filter(row -> row.isEdited())?size>

<#macro date row name>
  <td><input type="datetime-local" name="${name}-${row.assignment.id}" value="${row.dates[name]}" aria-label="${row.assignment.title}: ${name}"></td>
</#macro>

<@layout.page title="Dates" width="wide" scripts=["dates.js", "tick-all.js"]>
  <@ui.crumbs><a href="/courses/${frame.course.id}">Assignments</a></@ui.crumbs>
  <h1>Dates</h1>
  <#if error?has_content><@ui.notice "bad">${error}</@ui.notice>
  <#elseif edited gt 0><@ui.notice "warn">The dates of ${ui.count(edited, "assignment")} are filled in below, and not saved yet.</@ui.notice></#if>
  <#list rows>
    <form method="post" action="${here}">
      <@layout.csrf/>
      <p class="hint">In ${frame.course.zone}. A deadline includes its last minute. Without a closing time there is no late work.</p>
      <@ui.table "The dates of each assignment" "dense">
        <thead><tr><th scope="col">Assignment</th><th scope="col">Opens</th><th scope="col">Due</th><th scope="col">Closes</th></tr></thead>
        <tbody>
          <#items as row>
            <tr>
              <th scope="row">
                <label class="check">
                  <input type="checkbox" name="ticked" value="${row.assignment.id}"<#if row.ticked> checked</#if>>
                  <span>${row.assignment.title}
                    <#if row.assignment.policy.isTimed()><@ui.badge "quiet">Exam</@ui.badge></#if>
                    <#if !row.assignment.items?has_content><@ui.badge "warn">No problems</@ui.badge></#if>
                    <#if row.isEdited()><@ui.badge "warn">Not saved</@ui.badge></#if></span>
                </label>
                <#if row.error?has_content><div class="error">${row.error}</div></#if>
                <input type="hidden" name="shown-${row.assignment.id}" value="${row.shown}">
              </th>
              <@date row "opens"/><@date row "due"/><@date row "closes"/>
            </tr>
          </#items>
        </tbody>
      </@ui.table>
      <div class="actions">
        <button class="primary">Save the dates</button>
        <button type="button" data-ticks="ticked" hidden>Tick all or none</button>
      </div>
      <fieldset class="group">
        <legend>Weekly from</legend>
        <p class="hint">The first ticked assignment gets these dates, and each next one follows. Exams are skipped.</p>
        <div class="toolbar">
          <@ui.input name="opens" label="First opens" type="datetime-local" value=first.opens/>
          <@ui.input name="due" label="First due" type="datetime-local" value=first.due/>
          <@ui.input name="closes" label="First closes" type="datetime-local" value=first.closes/>
          <@ui.input name="every" label="Days apart" type="number" value=every?has_content?then(every, "7") class="short" min="0"/>
          <button formaction="${here}/weekly" formnovalidate>Fill in weekly dates</button>
        </div>
      </fieldset>
      <fieldset class="group">
        <legend>Shift all</legend>
        <p class="hint">Every date of the ticked assignments moves, and keeps its time of day. Extensions do not move.</p>
        <div class="toolbar">
          <@ui.input name="days" label="Days later, or earlier with a minus" type="number" value=days class="short"/>
          <button formaction="${here}/shift" formnovalidate>Fill in shifted dates</button>
        </div>
      </fieldset>
    </form>
  <#else>
    <p class="empty">This course has no assignments yet.</p>
  </#list>
</@layout.page>
