<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "shared.ftlh" as studio>

<@studio.page title="New problem">
  <@studio.crumbs/>
  <h1>New problem</h1>
  <#if error?has_content><@ui.notice "bad">${error}</@ui.notice></#if>
  <form method="post" action="${studio.problems()}/new">
    <@layout.csrf/>
    <@ui.select name="copy" label="Start from a copy of">
      <@ui.option "" "A short example" copy/>
      <#list shelves as shelf>
        <optgroup label="${shelf.title}"><#list shelf.entries as entry><@ui.option entry.revision.problemId entry.revision.title copy/></#list></optgroup>
      </#list>
    </@ui.select>
    <@ui.input name="folder" label="Folder" value=folder list="folders" required="" autocomplete="off" hint="A set's folder, or a new one."/>
    <datalist id="folders"><#list folders as known><option value="${known}"></#list></datalist>
    <@ui.input name="name" label="File name" value=name required="" autocomplete="off" hint="Such as wage-gap. Students see the title, not this name."/>
    <div class="actions"><button class="primary">Create a draft</button></div>
  </form>
</@studio.page>
