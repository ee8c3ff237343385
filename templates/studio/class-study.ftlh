<#import "/layout.ftlh" as layout>
<#import "/analytics/study-pieces.ftlh" as pieces>
<#import "shared.ftlh" as studio>

<@layout.page title="Class study of ${path}" width="wide" styles=["class-study.css"]>
  <@studio.crumbs path address/>
  <h1>Class study: ${study.title}</h1>
  <@pieces.show study/>
</@layout.page>
