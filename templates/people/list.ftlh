<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "/people/shared.ftlh" as people>
<#assign teaches = frame.role.name() == "INSTRUCTOR" filtered = (search + section)?has_content>

<#macro group title members>
  <h2>${title} <span class="meta">${members?size}</span></h2>
  <@ui.table title "people">
    <thead>
      <tr>
        <th scope="col">Name</th>
        <th scope="col" class="not-on-phone">Signs in as</th>
        <th scope="col" class="not-on-phone">Student number</th>
        <th scope="col" class="not-on-phone">Section</th>
        <th scope="col">Status</th>
        <th scope="col"><span class="visually-hidden">Role or action</span></th>
      </tr>
    </thead>
    <tbody>
      <#list members as member>
        <#local place = member.enrolment person = member.enrolment.person>
        <tr>
          <th scope="row"><#if teaches><a href="${people.path()}/${person.id}">${person.sortName}</a><#else>${person.sortName}</#if></th>
          <td class="not-on-phone">${person.email!person.username}</td>
          <td class="not-on-phone">${place.studentNumber!}</td>
          <td class="not-on-phone">${place.section}</td>
          <td><@people.status member/></td>
          <td class="num">
            <#if place.role.isStaff()>${place.role.label()}<#else>
              <button class="link" form="view" formaction="${people.path()}/${person.id}/view" aria-label="View as ${person.name}">View as</button>
            </#if>
          </td>
        </tr>
      </#list>
    </tbody>
  </@ui.table>
</#macro>

<@layout.page title="People" width="wide" styles=["people.css"]>
  <div class="heading">
    <h1>People</h1>
    <#if teaches>
      <div class="actions">
        <a class="button primary" href="${people.path()}/import">Import a roster</a>
        <a class="button" href="${people.path()}/new">Add a person</a>
        <a class="button" href="${people.path()}/links">Links to join</a>
        <a class="button" href="${people.path()}/sections">Sections</a>
        <a class="button" href="${people.path()}/accommodations">Accommodations</a>
      </div>
    </#if>
  </div>
  <form class="toolbar" method="get" action="${people.path()}" role="search">
    <@ui.input name="search" type="search" label="Name, email or number" value=search/>
    <#if sections?has_content>
      <@ui.select name="section" label="Section">
        <@ui.option "" "All sections" section/>
        <#list sections as name><@ui.option name name section/></#list>
      </@ui.select>
    </#if>
    <button>Find</button>
    <#if filtered><a class="button" href="${people.path()}">Show all</a></#if>
  </form>
  <form id="view" method="post"><@layout.csrf/></form>
  <#if students?has_content>
    <@group "Students" students/>
  <#else>
    <p class="empty"><#if filtered>No current student matches.<#else>There are no students yet.<#if teaches> Import a roster, then hand out links to join.</#if></#if></p>
  </#if>
  <#if staff?has_content><@group "Staff" staff/></#if>
  <#if dropped?has_content><@group "Dropped" dropped/></#if>
</@layout.page>
