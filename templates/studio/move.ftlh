<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "shared.ftlh" as studio>
<#assign home = studio.problems() + "/${revision.problemId}">

<@studio.page title="Rename, move or retire">
  <@studio.crumbs revision.path home/>
  <h1>${revision.title}</h1>
  <#if error?has_content><@ui.notice "bad">${error}</@ui.notice></#if>
  <h2>Rename or move</h2>
  <p>It keeps its history, its place in assignments, and all students' data and work. Its title is part of its text, so change that in the editor.</p>
  <form method="post" action="${home}/move">
    <@layout.csrf/>
    <div class="fields">
      <@ui.input name="folder" label="Folder" value=folder list="folders" required="" autocomplete="off"/>
      <@ui.input name="name" label="File name" value=name required="" autocomplete="off"/>
    </div>
    <datalist id="folders"><#list folders as one><option value="${one}"></option></#list></datalist>
    <p class="hint">If you keep a course folder, move the file there too. An import takes the old name for another problem.</p>
    <div class="actions"><button class="primary">Save</button></div>
  </form>
  <h2>Retire</h2>
  <p>A retired problem is listed apart, and cannot be added to an assignment. Assignments that have it keep it, so no grade changes.
    If none has it, a new term leaves it behind.</p>
  <div class="actions"><#if revision.retired><@ui.post "${home}/unretire" "Bring back into use"/><#else><@ui.post "${home}/retire" "Retire the problem"/></#if></div>
</@studio.page>
