<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "shared.ftlh" as planning>
<#assign here = planning.address(assignment) + "/extensions">
<@layout.page title="Extensions for ${assignment.title}">
  <@planning.heading assignment=assignment current="/extensions" error=error/>
  <#list granted>
    <@ui.table "Extensions">
      <thead><tr><th scope="col">For</th><th scope="col">Gives</th><th scope="col">Reason</th><td></td></tr></thead>
      <tbody>
        <#items as extension>
          <#assign whom = extension.student!"Section ${extension.section}">
          <tr>
            <th scope="row">${whom}</th>
            <td>
              <#if extension.opensAt??><div>Opens ${frame.when(extension.opensAt)}</div></#if>
              <#if extension.dueAt??><div>Due ${frame.when(extension.dueAt)}</div></#if>
              <#if extension.closesAt??><div>Closes ${frame.when(extension.closesAt)}</div></#if>
              <#if extension.extraMinutes gt 0><div>${ui.count(extension.extraMinutes, "extra minute")}</div></#if>
            </td>
            <td>${extension.reason}<div class="muted">Granted by ${extension.grantor}</div></td>
            <td class="num"><@ui.post "${here}/${extension.id}/withdraw" "Withdraw" "link"/></td>
          </tr>
        </#items>
      </tbody>
    </@ui.table>
  <#else>
    <p class="empty">Nobody has an extension.</p>
  </#list>

  <h2>Grant an extension</h2>
  <#if assignment.schedule??>
    <p class="hint">For everyone else it is due ${frame.when(assignment.schedule.due)}, and closes ${frame.when(assignment.schedule.closes)}.
      Work that is no longer late gets its credit back. Where several extensions cover a student, the most generous counts.</p>
    <form method="post" action="${here}">
      <@layout.csrf/>
      <@ui.select name="who" label="For" required="">
        <option value="">Choose a student or a section</option>
        <#list sections><optgroup label="Sections"><#items as section><@ui.option "section:${section}" "Section ${section}" form.who/></#items></optgroup></#list>
        <optgroup label="Students">
          <#list students as student><@ui.option "student:${student.id}" "${student.sortName} (${student.email!student.username})" form.who/></#list>
        </optgroup>
      </@ui.select>
      <div class="fields">
        <@ui.input name="opens" label="Own opening time" type="datetime-local" value=form.opens hint="For a make-up, before or after the class."/>
        <@ui.input name="due" label="New deadline" type="datetime-local" value=form.due/>
        <@ui.input name="closes" label="New closing time" type="datetime-local" value=form.closes hint="Empty: no earlier than the new deadline."/>
      </div>
      <#if assignment.policy.isTimed()>
        <@ui.input name="minutes" label="Extra minutes" type="number" value=form.minutes class="short" min="0"
          hint="Added to the limit of ${assignment.policy.minutes} minutes, and to the dates unless you give new ones."/>
        <p class="hint">A <a href="/courses/${frame.course.id}/people/accommodations">time factor</a> lengthens every exam of a student, on top of any extension.</p>
      </#if>
      <@ui.input name="reason" label="Reason" value=form.reason required="" maxlength="500" hint="Only staff see it."/>
      <div class="actions"><button class="primary">Grant</button></div>
    </form>
  <#else>
    <p>Give the assignment its <a href="${planning.address(assignment)}/settings">dates</a> first.</p>
  </#if>
</@layout.page>
