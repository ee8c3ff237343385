<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "/people/shared.ftlh" as people>
<#assign here = people.path() + "/accommodations">
<@layout.page title="Accommodations">
  <@people.crumbs/>
  <h1>Accommodations</h1>
  <@people.refusal error/>
  <p>A time factor multiplies a student's time limit in every exam, and moves their deadline and close by as much.
    It follows any change to the limit, the dates or their section's extension. Only instructors see this page.</p>
  <#list accommodated>
    <@ui.table "Students with a time factor">
      <thead><tr><th scope="col">Student</th><th scope="col" class="num">Factor</th><th scope="col">Their time</th><td></td></tr></thead>
      <tbody>
        <#items as row>
          <tr>
            <th scope="row">${row.student.person.sortName}<#if row.student.dropped> <@ui.badge "quiet">Dropped</@ui.badge></#if></th>
            <td class="num">${ui.points(row.factor)}</td>
            <td><#list row.limits as limit><div>${limit.exam}: ${ui.count(limit.minutes, "minute")}</div><#else><span class="muted">No exam has dates yet.</span></#list></td>
            <td class="num"><@ui.post here "Remove" "link"><input type="hidden" name="student" value="${row.student.person.id}"><input type="hidden" name="factor" value="1"></@ui.post></td>
          </tr>
        </#items>
      </tbody>
    </@ui.table>
  <#else>
    <p class="empty">Nobody has a time factor.</p>
  </#list>
  <h2>Give or change a time factor</h2>
  <form method="post" action="${here}">
    <@layout.csrf/>
    <@ui.select name="student" label="Student" required="">
      <option value="">Choose a student</option>
      <#list students as one><@ui.option one.id "${one.sortName} (${one.login()})" student/></#list>
    </@ui.select>
    <@ui.input name="factor" label="Time factor" value=factor class="short" inputmode="decimal" required="" hint="1.5 for time and a half, 2 for double time."/>
    <div class="actions"><button class="primary">Save</button></div>
  </form>
</@layout.page>
