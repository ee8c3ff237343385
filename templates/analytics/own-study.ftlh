<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "study-pieces.ftlh" as pieces>
<@layout.page title="Class study: ${study.title}" width="wide" styles=["class-study.css"]>
  <@ui.crumbs><a href="${back}">${study.title}</a></@ui.crumbs>
  <h1>The class as a Monte Carlo study</h1>
  <@pieces.show study/>
</@layout.page>
