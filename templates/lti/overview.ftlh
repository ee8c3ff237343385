<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "/lti/shared.ftlh" as lti>
<#assign here = "/courses/${frame.course.id}/lms" instructor = frame.role.name() == "INSTRUCTOR">
<#assign tones = {"SENT": "good", "WAITING": "info", "HELD": "quiet", "REFUSED": "bad"}>
<@layout.page title="LMS" width="wide">
  <h1>LMS</h1>
  <#if !linked?has_content>
    <p>No course in a learning management system is linked to this one. Once plim is registered there, an instructor links a course by opening plim from it.</p>
  </#if>
  <#if differences?has_content><@roster/></#if>
  <#if linked?has_content && unlisted?has_content>
    <@ui.notice "warn">No scores are sent for students who are not known to be in the LMS: <#list unlisted as person>${person.name}<#sep>, </#list>.</@ui.notice>
  </#if>
  <#list linked as link>
    <h2>${link.course.title}</h2>
    <#if link.course.rosterReadAt??><p>The roster is read every hour, last on ${frame.when(link.course.rosterReadAt)}.</p></#if>
    <#if link.course.rosterNote?has_content><@ui.notice "warn">${link.course.rosterNote}</@ui.notice></#if>
    <#if instructor><div class="actions"><@button link "roster" "Read the roster now"/></div></#if>
    <@ui.table "Scores in ${link.course.title}">
      <thead><tr><th scope="col">Column</th><th scope="col">Scores</th><#if instructor><th scope="col">Actions</th></#if></tr></thead>
      <tbody><#list link.columns as report><@column link report/></#list></tbody>
    </@ui.table>
    <#if instructor>
      <details>
        <summary>Remove the link to ${link.course.title}</summary>
        <p>Its students can no longer come in from the LMS, and no more scores go there. People, work and grades stay.</p>
        <@button link "unlink" "Remove the link" "danger"/>
      </details>
    </#if>
  </#list>
</@layout.page>

<#macro roster>
  <h2>The roster differs</h2>
  <form method="post" action="${here}/follow">
    <@layout.csrf/>
    <fieldset<#if !instructor> disabled</#if>>
      <legend>Nobody is changed unless an instructor ticks them. A dropped person's work is kept.</legend>
      <#list differences as each>
        <#local member = each.difference.enrolment>
        <#if !each.difference.lmsRole??>
          <#local words = "Drop ${member.person.name}, who is no longer in the LMS and has made ${ui.count(each.submissions, 'submission')}">
        <#elseif member.dropped>
          <#local words = "Bring back ${member.person.name} as ${each.difference.lmsRole.label()}">
        <#else>
          <#local words = "Change ${member.person.name} from ${member.role.label()} to ${each.difference.lmsRole.label()}">
        </#if>
        <@ui.checkbox name="difference" label=words value=each.difference.key()/>
      </#list>
    </fieldset>
    <#if instructor><div class="actions"><button class="primary">Change those ticked</button></div></#if>
  </form>
</#macro>

<#macro column link report>
  <tr>
    <th scope="row">${report.column.title}</th>
    <td>
      <#if report.rows?has_content>
        <details<#if report.count("REFUSED") gt 0> open</#if>>
          <summary><#list tones as state, tone><#if report.count(state) gt 0><@ui.badge tone>${report.count(state)} ${state?lower_case}</@ui.badge> </#if></#list></summary>
          <ul>
            <#list report.rows as row>
              <li>${row.student.name}: ${row.state.name()?lower_case}<#if row.score?has_content>, ${row.score}</#if>. ${row.fault}</li>
            </#list>
          </ul>
        </details>
      <#else>
        ${report.lineItemId???then("None to send", "Not in the LMS")}
      </#if>
      <#if report.fault?has_content><p>Its title, points and dates are not updated. ${report.fault}</p></#if>
    </td>
    <#if instructor>
      <td>
        <#if report.lineItemId?? || report.rows?has_content>
          <@button link "send" "Send again"><@lti.hidden "column" report.column.key/></@button>
        </#if>
        <#if !report.lineItemId?? && link.course.takesNewColumns() && report.column.hasPoints()>
          <@button link "add" "Add a column"><@lti.hidden "column" report.column.key/></@button>
        </#if>
        <#if report.lineItemId?? && (report.count("REFUSED") gt 0 || report.fault?has_content)>
          <@button link "forget" "It was deleted in the LMS"><@lti.hidden "item" report.lineItemId/></@button>
        </#if>
      </td>
    </#if>
  </tr>
</#macro>

<#macro button link action label class="">
  <@ui.post "${here}/${action}" label class><@lti.hidden "lms" link.course.id/><#nested></@ui.post>
</#macro>
