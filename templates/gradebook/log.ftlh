<#import "/layout.ftlh" as layout>
<#import "shared.ftlh" as shared>
<@layout.page title="Log of changes" width="wide" styles=["gradebook.css"]>
  <@shared.heading "/log"/>
  <p class="meta">Every change to a grade, newest first, other than by a student's own submission. Nobody can edit this log.</p>
  <@shared.log log true/>
  <@shared.pager "${frame.path}?page=" page more/>
</@layout.page>
