<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "shared.ftlh" as shared>
<@layout.page title="Regrade ${revision.title}" styles=["gradebook.css"]>
  <@ui.crumbs><a href="${shared.home()}/marking">Marking</a><a href="${shared.home()}/regrades">Regrades</a></@ui.crumbs>
  <h1>Regrade “${revision.title}”</h1>
  <p class="meta">Revision ${revision.number}, published ${frame.when(revision.createdAt)}<#if revision.note?has_content>: ${revision.note}</#if></p>
  <p>A dry run grades every stored answer under this revision and shows who would gain and who would lose. It changes nothing. An instructor can then apply it.</p>
  <@ui.post frame.path "Start a dry run" "primary"/>
  <@shared.history regrades/>
</@layout.page>
