<#import "/rich.ftlh" as rich>
<@rich.text text/><#t>
