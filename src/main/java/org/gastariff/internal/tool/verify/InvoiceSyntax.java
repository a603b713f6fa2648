package org.gastariff.internal.tool.verify;

/** Where the two syntaxes of EN 16931 keep each business term, as paths for {@link XmlNode}. */
enum InvoiceSyntax {
    UBL,
    CII;

    /** Below the document, a line, a party, a period or an allowance, as its name says. */
    enum Term {
        NUMBER("ID", "ExchangedDocument/ID"),
        DATE("IssueDate", "ExchangedDocument/IssueDateTime"),
        TYPE("InvoiceTypeCode|CreditNoteTypeCode", "ExchangedDocument/TypeCode"),
        PROFILE("CustomizationID", "ExchangedDocumentContext/GuidelineSpecifiedDocumentContextParameter/ID"),
        PRECEDING(
                "BillingReference/InvoiceDocumentReference|CreditNoteDocumentReference/ID",
                "$S/InvoiceReferencedDocument/IssuerAssignedID"),
        CURRENCY("DocumentCurrencyCode", "$S/InvoiceCurrencyCode"),
        SELLER("AccountingSupplierParty/Party", "$A/SellerTradeParty"),
        BUYER("AccountingCustomerParty/Party", "$A/BuyerTradeParty"),
        CONTRACT("ContractDocumentReference/ID", "$A/ContractReferencedDocument/IssuerAssignedID"),
        PERIOD("InvoicePeriod", "$S/BillingSpecifiedPeriod"),
        DELIVERY(
                "Delivery/ActualDeliveryDate",
                "SupplyChainTradeTransaction/ApplicableHeaderTradeDelivery/ActualDeliverySupplyChainEvent/OccurrenceDateTime"),
        LINES("InvoiceLine|CreditNoteLine", "SupplyChainTradeTransaction/IncludedSupplyChainTradeLineItem"),
        ALLOWANCES("AllowanceCharge", "$S/SpecifiedTradeAllowanceCharge|SpecifiedLogisticsServiceCharge"),
        LINE_TOTAL("LegalMonetaryTotal/LineExtensionAmount", "$T/LineTotalAmount"),
        ALLOWANCE_TOTAL("LegalMonetaryTotal/AllowanceTotalAmount", "$T/AllowanceTotalAmount"),
        CHARGE_TOTAL("LegalMonetaryTotal/ChargeTotalAmount", "$T/ChargeTotalAmount"),
        NET("LegalMonetaryTotal/TaxExclusiveAmount", "$T/TaxBasisTotalAmount"),
        TAX("TaxTotal/TaxAmount", "$T/TaxTotalAmount"),
        GROSS("LegalMonetaryTotal/TaxInclusiveAmount", "$T/GrandTotalAmount"),
        PREPAID("LegalMonetaryTotal/PrepaidAmount", "$T/TotalPrepaidAmount"),
        ROUNDING("LegalMonetaryTotal/PayableRoundingAmount", "$T/RoundingAmount"),
        /** XRechnung's extension adds these to the amount due. */
        FOR_THIRD_PARTIES("PrepaidPayment/PaidAmount", "-"),
        DUE("LegalMonetaryTotal/PayableAmount", "$T/DuePayableAmount"),
        TAXES("TaxTotal/TaxSubtotal", "$S/ApplicableTradeTax"),
        TAX_BASE("TaxableAmount", "BasisAmount"),
        /** Of a part of the VAT, a line or an allowance; likewise the percentage. */
        TAX_CATEGORY(
                "TaxCategory/ID Item/ClassifiedTaxCategory/ID",
                "CategoryCode $X/CategoryCode CategoryTradeTax|AppliedTradeTax/CategoryCode"),
        TAX_PERCENT(
                "TaxCategory/Percent Item/ClassifiedTaxCategory/Percent",
                "RateApplicablePercent $X/RateApplicablePercent CategoryTradeTax|AppliedTradeTax/RateApplicablePercent"),
        TAX_AMOUNT("TaxAmount", "CalculatedAmount"),
        PARTY_NAME("PartyLegalEntity/RegistrationName PartyName/Name", "Name"),
        PARTY_STREET("PostalAddress/StreetName", "PostalTradeAddress/LineOne"),
        PARTY_POSTCODE("PostalAddress/PostalZone", "PostalTradeAddress/PostcodeCode"),
        PARTY_CITY("PostalAddress/CityName", "PostalTradeAddress/CityName"),
        PERIOD_START("StartDate", "StartDateTime"),
        PERIOD_END("EndDate", "EndDateTime"),
        LINE_ID("ID", "AssociatedDocumentLineDocument/LineID"),
        LINE_ROLE("-", "AssociatedDocumentLineDocument/LineStatusReasonCode"),
        LINE_NAME("Item/Name Item/Description", "SpecifiedTradeProduct/Name SpecifiedTradeProduct/Description"),
        LINE_TEXTS(
                "Item/Name|Description Note Item/AdditionalItemProperty/Value DocumentReference/ID AccountingCost"
                        + " Item/SellersItemIdentification|BuyersItemIdentification/ID",
                "SpecifiedTradeProduct/Name|Description AssociatedDocumentLineDocument/IncludedNote/Content"
                        + " SpecifiedTradeProduct/ApplicableProductCharacteristic/Value"
                        + " SpecifiedLineTradeSettlement/AdditionalReferencedDocument/IssuerAssignedID"
                        + " SpecifiedLineTradeSettlement/ReceivableSpecifiedTradeAccountingAccount/ID"
                        + " SpecifiedTradeProduct/SellerAssignedID|BuyerAssignedID"),
        LINE_AMOUNT(
                "LineExtensionAmount",
                "SpecifiedLineTradeSettlement/SpecifiedTradeSettlementLineMonetarySummation/LineTotalAmount"),
        LINE_QUANTITY("InvoicedQuantity|CreditedQuantity", "SpecifiedLineTradeDelivery/BilledQuantity"),
        LINE_PRICE("Price/PriceAmount", "SpecifiedLineTradeAgreement/NetPriceProductTradePrice/ChargeAmount"),
        LINE_PRICE_BASE("Price/BaseQuantity", "SpecifiedLineTradeAgreement/NetPriceProductTradePrice/BasisQuantity"),
        LINE_GROSS_PRICE(
                "Price/AllowanceCharge/BaseAmount",
                "SpecifiedLineTradeAgreement/GrossPriceProductTradePrice/ChargeAmount"),
        LINE_GROSS_PRICE_BASE(
                "Price/BaseQuantity", "SpecifiedLineTradeAgreement/GrossPriceProductTradePrice/BasisQuantity"),
        LINE_PRICE_DISCOUNTS(
                "Price/AllowanceCharge",
                "SpecifiedLineTradeAgreement/GrossPriceProductTradePrice/AppliedTradeAllowanceCharge"),
        LINE_ALLOWANCES("AllowanceCharge", "SpecifiedLineTradeSettlement/SpecifiedTradeAllowanceCharge"),
        LINE_PERIOD("InvoicePeriod", "SpecifiedLineTradeSettlement/BillingSpecifiedPeriod"),
        LINE_REFERENCE(
                "DocumentReference/ID", "SpecifiedLineTradeSettlement/AdditionalReferencedDocument/IssuerAssignedID"),
        LINE_REFERENCE_SCHEME("-", "SpecifiedLineTradeSettlement/AdditionalReferencedDocument/ReferenceTypeCode"),
        ALLOWANCE_IS_CHARGE("ChargeIndicator", "ChargeIndicator"),
        ALLOWANCE_REASON("AllowanceChargeReason AllowanceChargeReasonCode", "Reason Description ReasonCode"),
        ALLOWANCE_BASE("BaseAmount", "BasisAmount"),
        ALLOWANCE_PERCENT("MultiplierFactorNumeric", "CalculationPercent"),
        ALLOWANCE_AMOUNT("Amount", "ActualAmount|AppliedAmount");

        private final String ubl;
        private final String cii;

        Term(String ubl, String cii) {
            this.ubl = ubl;
            this.cii = cii.replace("$X", "SpecifiedLineTradeSettlement/ApplicableTradeTax")
                    .replace("$T", "$S/SpecifiedTradeSettlementHeaderMonetarySummation")
                    .replace("$S", "SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement")
                    .replace("$A", "SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement");
        }
    }

    String pathOf(Term term) {
        return this == UBL ? term.ubl : term.cii;
    }
}
