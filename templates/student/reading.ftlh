<#import "part.ftlh" as parts><@parts.reading reading/>
