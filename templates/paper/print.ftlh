<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "shared.ftlh" as shared>
<@layout.page title="Papers by seed">
  <@ui.crumbs><a href="${source.address}">${source.plan.title}</a></@ui.crumbs>
  <h1>Papers by seed</h1>
  <@shared.needs needs/>
  <p>These papers belong to nobody: students write their names in, and you mark them with the keys.</p>
  <@shared.seeds "${source.address}/print/file" "Download papers and keys"/>
  <@shared.printing/>
</@layout.page>
