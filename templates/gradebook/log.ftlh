<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "shared.ftlh" as shared>
<@layout.page title="Log of changes" width="wide" styles=["gradebook.css"]>
  <@shared.heading "/log"/>
  <p class="meta">Every change to a grade, newest first, other than by a student's own submission. Nobody can edit this log.</p>
  <form class="toolbar" role="search" action="${frame.path}">
    <@ui.input name="search" label="Student, assignment, reason or author" type="search" value=search/>
    <button>Show</button>
  </form>
  <#if search?has_content && !log?has_content><p class="empty">No change has all those words.</p><#else><@shared.log log true/></#if>
  <@shared.pager "${frame.path}?search=${search?url}&page=" page more/>
</@layout.page>
